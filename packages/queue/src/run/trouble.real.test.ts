import { inspect } from "node:util";
import { withCandidate } from "@kit/autograd";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { evaluate, exactMatch, optimize } from "@kit/trainer";
import { expect, onTestFinished, test, vi } from "vitest";
import { RULES, task, taskReply, tickets, triageOn } from "../../../trainer/test/simulation.js";
import { cluster, gate } from "../../test/cluster.js";
import { queueExecutor, startWorker } from "../index.js";

const metric = exactMatch("queue");
const program = triageOn(scriptedModel((request) => taskReply(request)));
const score = (executor, scored = program) => evaluate(scored, { data: tickets(12), metric, executor });

/** A task whose replies wait for `open`. */
function heldTask() {
  const { opened, open } = gate();
  const model = scriptedModel((request) => opened.then(() => taskReply(request)));
  const inFlight = (count) => vi.waitUntil(() => model.requests.length === count, 10_000);
  return { program: triageOn(model), metric, model, open, inFlight };
}

test("without a worker a run says that it waits, then stops and frees its folder", async () => {
  const { executor, warnings, redis } = await cluster();
  const dir = scratchFolder()();
  await expect(optimize(program, task({ dir, executor: executor({ waitMs: 1500 }) }))).rejects.toMatchObject({
    code: "no_worker",
    message: expect.stringContaining("Start one with kit worker"),
  });
  expect(warnings).toEqual([expect.stringContaining(`Waiting for a worker on Redis at 127.0.0.1:${redis.port}`)]);
  expect((await optimize(program, task({ dir, maxSteps: 0 }))).stopReason).toBe("steps");
});

test("a worker that is closed finishes its rows, and the run then says that it has none", async () => {
  const { executor, worker, redis } = await cluster();
  const held = heldTask();
  const only = await worker(held, { concurrency: 2 });
  const onProgress = vi.fn();
  const running = evaluate(program, { data: tickets(12), metric, onProgress, executor: executor({ waitMs: 1000 }) });
  await held.inFlight(2);
  const closed = only.close();
  held.open();
  await expect(running).rejects.toMatchObject({ code: "no_worker" });
  await closed;
  expect([onProgress.mock.calls.length, held.model.requests.length, redis.jobs()]).toEqual([2, 2, []]);
});

test("a worker with another version is refused on both sides, and gets no row beside a current one", async () => {
  const { executor, worker, warnings } = await cluster();
  const model = scriptedModel((request) => taskReply(request), { id: "other" });
  const outdated = await worker({ program: triageOn(model), metric, version: "0" });
  await expect(score(executor({ waitMs: 1000 }))).rejects.toMatchObject({
    code: "task_mismatch",
    message: expect.stringContaining("differs in: model, version"),
  });
  expect(outdated.warnings).toEqual([expect.stringMatching(/refused this worker.*differs in: model, version/)]);

  const unrelated = await worker({ program: triageOn(model), metric, name: "another task" });
  await worker({ program, metric });
  expect((await score(executor())).score).toBeCloseTo(1 / 3);
  expect([model.requests, unrelated.warnings]).toEqual([[], []]);
  expect(warnings).toEqual(Array(2).fill(expect.stringContaining("is refused")));
});

test("a worker of another name is refused aloud when it is the only one", async () => {
  const { executor, worker } = await cluster();
  const { warnings } = await worker({ program, metric, name: "task-v2.ts", version: "2" });
  await expect(score(executor({ waitMs: 1500 }))).rejects.toMatchObject({ code: "task_mismatch" });
  expect(warnings).toEqual([expect.stringContaining("differs in: version")]);
});

test("a row that is larger than what Redis takes in one command gets through", async () => {
  const { executor, worker, redis, warnings } = await cluster();
  redis.command("config", "set", "proto-max-bulk-len", "1mb");
  const weigh = ({ target }) => target.equals(Buffer.alloc(12e6, "abc"));
  await worker({ program, metric: weigh });
  const data = tickets(2).map(({ input }) => ({ input, target: Buffer.alloc(12e6, "abc") }));
  expect([(await evaluate(program, { data, metric: weigh, executor: executor() })).score, warnings]).toEqual([1, []]);
});

test("runs that share workers get their own candidates' results", async () => {
  const { executor, worker } = await cluster();
  await worker({ program, metric }, { concurrency: 2 });
  const programs = [program, withCandidate(program, { instructions: RULES })];
  const results = await Promise.all(programs.map((each) => score(executor(), each)));
  expect(results.map((result) => result.score)).toEqual([1 / 3, 1]);
});

test("replies that arrive while Redis is away are not paid for again", async () => {
  const { executor, worker, redis, warnings } = await cluster();
  const held = heldTask();
  const { warnings: heard } = await worker(held, { concurrency: 4, cache: {} });
  const running = score(executor());
  await held.inFlight(4);
  await redis.stop();
  held.open();
  await vi.waitUntil(() => warnings.length > 0 && heard.length > 0, 10_000);
  await redis.start();

  expect(await running).toEqual(await score());
  expect([held.model.requests.length, redis.jobs()]).toEqual([12, []]);
  for (const said of [warnings, heard])
    expect(said).toEqual([expect.stringContaining("has gone"), expect.stringContaining("is back")]);
});

test("jobs that are flushed away are offered again", async () => {
  const { executor, worker, redis } = await cluster();
  const held = heldTask();
  await worker(held, { concurrency: 2 });
  const running = score(executor());
  await held.inFlight(2);
  redis.command("flushall");
  held.open();
  expect((await running).usage.calls).toBe(12);
});

test("a Redis that stays away stops the run, and doesn't keep a worker from closing", async () => {
  const { executor, worker, redis } = await cluster();
  const held = heldTask();
  const { close } = await worker(held, { concurrency: 2 });
  const running = score(executor({ waitMs: 1000 }));
  await held.inFlight(2);
  await redis.stop();
  await expect(running).rejects.toMatchObject({ code: "redis_unreachable" });
  held.open();
  await close();
});

test("a frozen Redis gives a warning, stops the run, and doesn't keep a worker from closing", async () => {
  const { executor, worker, redis, warnings } = await cluster();
  const held = heldTask();
  const { close, warnings: heard } = await worker(held, { concurrency: 2 });
  const running = score(executor({ waitMs: 1000 }));
  await held.inFlight(2);
  redis.freeze();
  held.open();
  await expect(running).rejects.toMatchObject({ code: "redis_unreachable" });
  await close();
  for (const said of [warnings, heard]) expect(said).toEqual([expect.stringContaining("has gone")]);
});

test("a Redis that comes back with a password stops the run, and the worker says so once and waits", async () => {
  const { executor, worker, redis } = await cluster();
  const held = heldTask();
  const { warnings: heard } = await worker(held, { concurrency: 2 });
  const stopped = score(executor()).catch((error) => error);
  await held.inFlight(2);
  await redis.stop();
  await redis.start(["--requirepass", "new"]);
  held.open();
  expect(await stopped).toMatchObject({ code: "redis_unauthorized" });

  const refusals = () => heard.filter((message) => message.includes("refused the login"));
  await vi.waitUntil(() => refusals().length > 0, 10_000);
  await redis.stop();
  await redis.start();
  expect((await score(executor())).rows).toHaveLength(12);
  expect(refusals()).toHaveLength(1);
});

test("an eviction policy gives each side one warning, also after a restart, and nothing is printed", async () => {
  const printed = ["warn", "error", "log"].map((method) => vi.spyOn(console, method));
  onTestFinished(() => vi.restoreAllMocks());
  const { executor, worker, redis, warnings } = await cluster();
  const before = await worker({ program, metric });
  await redis.stop();
  await redis.start(["--maxmemory-policy", "allkeys-lru"]);
  const after = await worker({ program, metric });
  await score(executor());
  const ofEviction = (said) => said.filter((message) => message.includes("allkeys-lru"));
  await vi.waitUntil(() => ofEviction(before.warnings).length > 0, 10_000);
  redis.dropClients();
  await score(executor({ onWarning() {} }));

  expect([warnings, before.warnings, after.warnings].map((said) => ofEviction(said).length)).toEqual([1, 1, 1]);
  for (const spy of printed) expect(spy).not.toHaveBeenCalled();
});

test("a worker that is closing finishes its rows though its connections drop", async () => {
  const { executor, worker, redis } = await cluster();
  const held = heldTask();
  const leaving = await worker(held, { concurrency: 2 });
  const running = score(executor());
  await held.inFlight(2);
  // This one is still connecting to its queue when Redis goes, and must take the remaining rows all the same.
  await worker({ program: held.program, metric }, { concurrency: 1 });
  await redis.stop();
  const closed = leaving.close();
  await redis.start();
  held.open();
  await Promise.all([running, closed]);
  expect(held.model.requests).toHaveLength(12);
});

test("inboxes are emptied as they are read, would expire after a crash, and are deleted at the end", async () => {
  const { executor, worker, redis } = await cluster();
  const held = heldTask();
  const { close } = await worker(held, { concurrency: 2 });
  const running = score(executor());
  await held.inFlight(2);
  expect(redis.inboxes()).toHaveLength(2);
  for (const key of redis.inboxes()) {
    expect(Number(redis.command("ttl", key))).toBeGreaterThan(0);
    const [id] = redis.command("xadd", key, "*", "not a header", "");
    await vi.waitUntil(() => redis.command("xrange", key, "-", id).length === 0, 10_000);
  }
  held.open();
  await running;
  await close();
  expect(redis.inboxes()).toEqual([]);
});

test("a Redis that is full stops the run with its reason", async () => {
  const { executor, worker, redis } = await cluster();
  await worker({ program, metric });
  redis.command("config", "set", "maxmemory", "1");
  await expect(score(executor())).rejects.toMatchObject({
    code: "redis_failed",
    message: expect.stringContaining("OOM"),
  });
});

test("a password works, and is in no error: not a wrong one, nor that of a server that is down", async () => {
  const password = "s3cret/@#pass";
  const { executor, worker, redis } = await cluster({ password });
  const { close } = await worker({ program, metric });
  expect((await score(executor())).rows).toHaveLength(12);
  await close();

  async function expectRefusal(url, code) {
    for (const attempt of [
      () => score(queueExecutor(url, { version: "1" })),
      () => startWorker(url, { program, metric, version: "1" }),
    ]) {
      const error = await attempt().catch((thrown) => thrown);
      expect(error).toMatchObject({ code, message: expect.stringContaining(`127.0.0.1:${redis.port}`) });
      expect(inspect(error, { depth: null })).not.toContain("s3cret");
    }
  }
  await expectRefusal(redis.url.replace("pass", "word"), "redis_unauthorized");
  await expectRefusal(`redis://127.0.0.1:${redis.port}`, "redis_unauthorized");
  await expectRefusal(`${redis.url}/99`, "redis_unreachable");
  await redis.stop();
  await expectRefusal(redis.url, "redis_unreachable");
});
