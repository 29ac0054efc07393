import { setTimeout as sleep } from "node:timers/promises";
import { createRandom } from "@kit/core";
import { scriptedModel } from "@kit/models/testing";
import { evaluate, exactMatch, optimize } from "@kit/trainer";
import { expect, test } from "vitest";
import { task, taskReply, tickets, triageOn } from "../../../trainer/test/simulation.js";
import { cluster } from "../../test/cluster.js";

const metric = exactMatch("queue");
const evidence = ({ program: _program, ...result }) => result;
const textsOf = ({ requests }) => requests.map(({ messages }) => JSON.stringify(messages)).sort();

const OUTAGES = {
  "dropped subscribers": ({ redis }) => redis.dropClients(["pubsub"]),
  "dropped clients": ({ redis }) => redis.dropClients(["normal"]),
  "a flush": ({ redis }) => redis.command("flushall"),
  "half-open sockets": ({ network }) => network.cut(),
  async "a restart"({ redis }, awayMs = 0) {
    await redis.stop();
    await sleep(awayMs);
    await redis.start();
  },
  async "a freeze"({ redis }, awayMs = 3000) {
    redis.freeze();
    await sleep(awayMs);
    redis.thaw();
  },
};

/** Starts two workers. `outages` maps the number of a model call to what happens to Redis while it is in flight. */
async function workersThrough(outages, longestReplyMs) {
  const servers = await cluster({ relayed: true });
  let ended = Promise.resolve(0);
  const random = createRandom("replies");
  const model = scriptedModel(async (request) => {
    const outage = outages.get(model.requests.length);
    // An outage waits for the one before it, since a frozen server takes no commands.
    if (outage) ended = ended.then((count) => Promise.resolve(outage(servers)).then(() => count + 1));
    // Replies come at scattered times, as a provider's do, so that messages keep flowing during and after the outage.
    await sleep(random.next() * longestReplyMs);
    return taskReply(request);
  });
  const program = triageOn(model);
  for (const concurrency of [16, 16]) await servers.worker({ program, metric }, { concurrency });
  return { ...servers, model, program, outagesEnded: () => ended };
}

// A link that stays slow after an outage would need minutes for these rows, and fail by the test's time limit.
test.each(Object.keys(OUTAGES))(
  "after %s, a long run finishes and repeats no call",
  { timeout: 30_000 },
  async (name) => {
    // An outage may happen to lose no message, so those that take little time come three times.
    const moments = /freeze|half-open/.test(name) ? [40] : [40, 90, 140];
    const outages = new Map(moments.map((call) => [call, OUTAGES[name]]));
    const { executor, model, program, warnings } = await workersThrough(outages, 400);
    const { usage, failed } = await evaluate(program, { data: tickets(300), metric, executor: executor() });
    expect([usage.calls, model.requests.length, failed]).toEqual([300, 300, 0]);
    expect(warnings.join()).not.toContain("was lost");
  },
);

test.each([1, 2])(
  "with every kind of outage at the moments of seed %i, a search gives the local result",
  async (seed) => {
    const reference = scriptedModel((request) => taskReply(request));
    const local = await optimize(triageOn(reference), task());

    const random = createRandom(seed);
    const calls = reference.requests.map((_, index) => index + 1);
    const moments = random.shuffle(calls.slice(0, -20));
    const outages = Object.values(OUTAGES).map((outage, index) => {
      const awayMs = random.next() * 3000;
      return [moments[index], (servers) => outage(servers, awayMs)];
    });
    const { executor, model, program, outagesEnded, warnings } = await workersThrough(new Map(outages), 20);
    const queued = await optimize(program, task({ executor: executor() }));
    expect(await outagesEnded()).toBe(outages.length);

    expect(evidence(queued)).toEqual(evidence(local));
    expect(textsOf(model)).toEqual(textsOf(reference));
    expect(warnings.join()).not.toContain("was lost");
  },
);
