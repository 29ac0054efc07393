import { readFileSync } from "node:fs";
import { component, generator, parameter } from "@kit/autograd";
import { createRandom } from "@kit/core";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { optimize, textOptimizer } from "@kit/trainer";
import { expect, test, vi } from "vitest";
import { WebSocket } from "ws";
import { z } from "zod";
import { optimizerFor, proposal, task, taskReply, tickets, triageOn } from "../../trainer/test/simulation.js";
import { requestsOf } from "../test/programs.js";
import { connected, KEY, relayTo, serving } from "../test/servers.js";

const STEPS = ["Guess.", "A crash is bug.", "", "A crash is bug. No.", "A crash is bug. A login is account."];
const facts = { price: { input: 10, output: 10 }, settings: { temperature: 0.7 } };

/** A simulation that takes several steps, some of them in vain. */
const strong = (id = "optimizer", before) =>
  optimizerFor(
    (request) => {
      before?.();
      return proposal(STEPS[(request.sample - 1) % STEPS.length]);
    },
    { ...facts, id },
  );
const weak = () => scriptedModel((request) => taskReply(request), { price: { input: 1, output: 1 } });

function twoSteps(model) {
  const check = (value) => (value.includes("No.") ? "it says no" : undefined);
  const tidy = generator({
    model: scriptedModel(({ messages }) => messages.at(-1).content, { id: "echo" }),
    instructions: parameter("Tidy.", { role: "tidying", optimizerNote: "Keep it short.", check }),
    input: z.object({ text: z.string() }),
  });
  const route = triageOn(model);
  return component({ tidy, route }, async (input) => route({ text: await tidy(input) }));
}

async function run({ program = triageOn, dir = scratchFolder()(), ...options }) {
  const given = task({ data: tickets(60), optimizers: [textOptimizer()], optimizerModel: undefined, dir, ...options });
  const { program: _program, ...result } = await optimize(program(weak()), given);
  const files = ["program.json", "result.json"].map((name) => readFileSync(`${dir}/${name}`, "utf8"));
  return { result, files, journal: readFileSync(`${dir}/journal.jsonl`, "utf8").split("\n").sort(), dir };
}

const outcome = ({ result, files, journal }) => ({ result, files, journal });
const text = (settings) => ({ optimizers: [textOptimizer(settings)] });

test.each([
  ["the defaults", { optimizers: undefined }, false],
  ["a strategy alone", { optimizers: undefined, strategy: "pareto" }, true],
  [
    "several proposals from one lesson",
    { strategy: "constrained", ...text({ history: 1, gumbel: { noise: 9 } }) },
    true,
  ],
  ["two prompts and a check", { program: twoSteps, budget: { calls: 2000 }, ...text({ allAtOnce: true }) }, true],
  [
    "groups of settings",
    {
      program: twoSteps,
      ...text({
        momentum: 2,
        maxLength: Number.POSITIVE_INFINITY,
        constraints: ["Be kind."],
        groups: [{ parameters: ["route"], constraints: undefined, guidance: "Improve.", settings: { seed: 1 } }],
      }),
    },
    true,
  ],
  ["a template", text({ template: "{{#user}}{{value}} <proposed_variable>{{/user}}" }), false],
  ["a cap on calls", { budget: { calls: 100 } }, true],
  ["a cap on money", { budget: { usd: 0.06 } }, true],
  ["a cap that is met inside the first step", { budget: { usd: 0.04 } }, false],
])("with %s, a remote run has the requests, result and files of a local one", async (name, options, stepsThere) => {
  const [here, there] = [strong(), strong()];
  let wire = "";
  const relay = await relayTo(await serving(there), (sent) => {
    wire += sent;
  });
  const local = await run({ ...options, optimizerModel: here });

  expect(outcome(await run({ ...options, remote: await connected(relay) }))).toEqual(outcome(local));
  expect(requestsOf(there)).toEqual(requestsOf(here));
  expect([wire.includes("clear_backward"), wire.includes("clear_step")]).toEqual([name !== "the defaults", stepsThere]);
  expect(local.result.stopReason === "budget").toBe(name.includes("cap"));
});

test("steps that share a source of chance draw the earlier versions that local ones do", async () => {
  const attempts = Array.from({ length: 12 }, (_, n) => ({
    kind: "instructions",
    changes: { instructions: `Version ${n}.` },
    summary: "a rewrite",
    score: n % 3 === 0 ? undefined : 0.5,
    rows: 10,
    kept: false,
  }));
  async function threeSteps(model, remote) {
    const gradients = async () => ({ of: () => [{ text: "Vague." }] });
    const known = { program: triageOn(weak()), attempts, examples: [], failures: [], gradients };
    const context = { ...known, model: () => model, random: createRandom(7), remote };
    for (let step = 0; step < 3; step++) await textOptimizer({ gumbel: {} }).propose(context);
  }
  const [here, there] = [strong(), strong()];
  const remote = await connected(await serving(there));
  await threeSteps(here);
  await threeSteps(remote.model(), remote);
  expect([requestsOf(there), new Set(requestsOf(here)).size]).toEqual([requestsOf(here), 3]);
});

test("no validation or test row crosses the wire", async () => {
  const send = vi.spyOn(WebSocket.prototype, "send");
  const rows = {
    data: tickets(30, "seen"),
    val: tickets(15, "hidden"),
    test: tickets(15, "hiddenToo"),
    strategy: "pareto",
  };
  await run({ ...rows, optimizers: undefined, remote: await connected(await serving(strong())) });
  const wire = send.mock.calls.join();
  expect(["clear_step", "seen", "hidden"].map((word) => wire.includes(word))).toEqual([true, true, false]);
});

test("a parameter's own check rejects the server's rewrite as it does a local one", async () => {
  const options = { program: twoSteps, maxSteps: 1 };
  const refuser = () => optimizerFor(() => proposal("No."));
  const there = refuser();
  const remote = await run({ ...options, remote: await connected(await serving(there)) });
  expect(remote.result.candidates[1].reason).toBe("it says no");
  const here = refuser();
  expect(outcome(remote)).toEqual(outcome(await run({ ...options, optimizerModel: here })));
  expect(requestsOf(there)).toEqual(requestsOf(here));
});

test("every critic and optimiser model is the server's of that name, and a user's optimiser runs on the client", async () => {
  const [first, critic, own] = [strong("first"), strong("critic"), strong("own")];
  const remote = await connected(await serving([first, critic, own]));
  const named = (id) => scriptedModel([], { id });
  const mine = {
    kind: "instructions",
    propose: async ({ model }) => ({
      changes: { instructions: (await model().generate("Mine?")).text },
      summary: "mine",
    }),
  };
  const optimizers = [textOptimizer({ model: named("own") }), mine];
  const { result } = await run({ remote, criticModel: named("critic"), optimizers, order: "mix", maxSteps: 2 });

  expect(result.usageByRole.map(({ role, model }) => `${role} ${model}`).sort()).toEqual([
    "critic scripted:critic",
    "optimizer scripted:first",
    "optimizer scripted:own",
    "task scripted:test",
  ]);
  expect(first.requests.map(({ messages }) => messages[0].content)).toEqual(["Mine?"]);
  await expect(run({ remote, optimizerModel: named("dear") })).rejects.toMatchObject({ code: "model_not_offered" });
});

test("offline sends nothing, misses aloud, and needs no server to replay a remote run", async () => {
  const there = strong();
  const remote = await connected(await serving(there));
  const { dir, result } = await run({ remote, maxSteps: 2 });
  const sent = there.requests.length;

  for (const options of [{ remote }, { optimizerModel: scriptedModel([], { ...facts, id: "optimizer" }) }]) {
    const replay = await run({ ...options, dir, maxSteps: 2, offline: true });
    expect([replay.result.candidates, replay.result.usage.calls]).toEqual([result.candidates, 0]);
  }
  await expect(run({ remote, dir, offline: true })).rejects.toMatchObject({ code: "replay_miss" });
  expect(there.requests).toHaveLength(sent);
});

test("a server that restarts at every rewrite loses nothing, and only the call under way is made again", async () => {
  const here = strong();
  const local = await run({ optimizerModel: here });
  let [rewrites, restarts] = [0, 0];
  const there = strong("optimizer", () => {
    if (rewrites++ % 2 > 0) return;
    restarts++;
    server.close().then(async () => {
      server = await serving(there, { port: server.port });
    });
  });
  let server = await serving(there);
  const remote = await connected(server);
  const { sessionId } = remote;

  expect(outcome(await run({ remote }))).toEqual(outcome(local));
  expect([restarts, there.requests.length - here.requests.length]).toEqual([5, 5]);
  expect(remote.sessionId).not.toBe(sessionId);
});

test("stopped by its key's cap, a run resumes to the same end without paying twice", async () => {
  const [here, there, dir] = [strong(), strong(), scratchFolder()()];
  const capped = await serving(there, { keys: [{ name: "team", key: KEY, budget: { calls: 6 } }] });
  await expect(run({ dir, remote: await connected(capped) })).rejects.toMatchObject({ code: "spending_cap" });
  expect(there.requests).toHaveLength(6);

  const resumed = await run({ dir, remote: await connected(await serving(there)) });
  expect(resumed.result.candidates).toEqual((await run({ optimizerModel: here })).result.candidates);
  expect(requestsOf(there)).toEqual(requestsOf(here));
});

test.each([
  ["data:", (index) => `data:image/png;base64,${btoa(`photo ${index}`)}`, true],
  ["https:", (index) => `https://photos.invalid/${index}`, false],
])("a server's critic and optimiser get %s images as images if the protocol allows", async (_kind, urlOf, seen) => {
  const there = optimizerFor(() => proposal(STEPS[1]), { capabilities: { images: true } });
  const model = scriptedModel(({ messages }) => (messages[0].content.includes("crash") ? "bug" : "billing"));
  const input = z.object({ photo: z.string() });
  const program = generator({ model, instructions: "Route.", input, images: ["photo"] });
  const data = Array.from({ length: 40 }, (_, index) => ({ input: { photo: urlOf(index) }, target: "bug" }));
  const remote = await connected(await serving([there]));
  const metric = ({ output }) => output === "bug";
  const result = await optimize(program, { data, metric, remote, optimizers: [textOptimizer()] });

  expect(result.test.after).toBe(1);
  for (const { messages } of there.requests) {
    const parts = [messages.at(-1).content].flat();
    expect(parts.some(({ type }) => type === "image")).toBe(seen);
    expect(parts.map((part) => part.text ?? (part.type ? "" : part)).join("")).not.toContain("base64");
  }
});
