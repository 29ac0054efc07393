import { readFileSync } from "node:fs";
import { component, generator, operation } from "@kit/autograd";
import { InputError } from "@kit/core";
import { ParseError } from "@kit/dataclass";
import { defineModel, ModelError } from "@kit/models";
import { openai, openaiEmbedding } from "@kit/models/openai";
import { scriptedModel } from "@kit/models/testing";
import { billingServer, scratchFolder } from "@kit/test-support";
import {
  demoOptimizer,
  diagnose,
  evaluate,
  exactMatch,
  judgeMetric,
  macroF1,
  optimize,
  textOptimizer,
} from "@kit/trainer";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { optimizerFor, proposal, RULES, task, taskReply, tickets, triageOn } from "../../../trainer/test/simulation.js";
import { cluster, gate } from "../../test/cluster.js";

const price = { input: 1, output: 2 };
const taskModel = (answer = taskReply) => scriptedModel((request) => answer(request), { price });
const metric = exactMatch("queue");
const evidence = ({ program: _program, ...result }) => result;

/** Three workers, each with a model of its own. */
async function threeWorkers(makeProgram = triageOn, { answer, ...scoring } = {}) {
  const { worker, ...rest } = await cluster();
  const models = [taskModel(answer), taskModel(answer), taskModel(answer)];
  for (const model of models) await worker({ program: makeProgram(model), metric, ...scoring }, { concurrency: 3 });
  return { ...rest, models, sent: () => models.flatMap(({ requests }) => requests).length };
}

test.each([
  ["the default budget", {}],
  ["a cap on calls", { calls: 150 }],
  ["a cap on money", { usd: 0.04 }],
])(
  "under %s, three workers give the local result and files, and make every call to the task's model",
  async (_, budget) => {
    const path = scratchFolder();
    const [model, unused] = [taskModel(), taskModel()];
    const counted = vi.fn(metric);
    const local = await optimize(triageOn(model), task({ budget, dir: path("local"), metric: counted }));
    const scored = counted.mock.calls.length;

    const { executor, models, sent, redis, warnings } = await threeWorkers(triageOn, { metric: counted });
    const options = task({ budget, dir: path("queue"), metric: counted, executor: executor() });
    const queued = await optimize(triageOn(unused), options);
    expect(evidence(queued)).toEqual(evidence(local));
    for (const file of ["program.json", "result.json"])
      expect(readFileSync(path("queue", file), "utf8")).toBe(readFileSync(path("local", file), "utf8"));
    expect([sent(), unused.requests.length]).toEqual([model.requests.length, 0]);
    expect(models.every(({ requests }) => requests.length > 0)).toBe(true);
    expect(counted).toHaveBeenCalledTimes(2 * scored);
    expect([redis.jobs(), warnings]).toEqual([[], []]);
  },
);

test("a program with steps of its own runs each row once, its training rows in the run's process", async () => {
  const effects = [];
  const programOn = (model, place = "worker") => {
    const triage = triageOn(model);
    const note = operation((text) => effects.push(place) && text, { description: "Has a side effect." });
    return component({ triage }, async ({ text }) => triage({ text: await note(text) }));
  };
  const local = await optimize(programOn(taskModel(), "local"), task());
  expect(local.test.after).toBe(1);
  const { executor } = await threeWorkers(programOn);
  const queued = await optimize(programOn(taskModel(), "run"), task({ executor: executor() }));

  expect(evidence(queued)).toEqual(evidence(local));
  const count = (place) => effects.filter((effect) => effect === place).length;
  expect(count("run") + count("worker")).toBe(count("local"));
  expect(Math.min(count("run"), count("worker"))).toBeGreaterThan(0);
});

test.each([false, true])("bootstrapped demos and a loss work as they do locally (teacher: %s)", async (taught) => {
  const loss = (row) => ((metric(row).score ?? metric(row)) ? 0.9 : 0.1);
  const answer = (request) => taskReply(request, { learnsFromDemos: true });
  const options = (executor) =>
    task({
      loss,
      optimizers: [demoOptimizer({ bootstrapped: 3, weighted: true })],
      teacherModel: taught ? scriptedModel(() => '{"queue":"bug"}', { id: "teacher" }) : undefined,
      executor,
    });
  const local = await optimize(triageOn(taskModel(answer)), options());
  expect(local.candidates.some(({ kind }) => kind === "demos")).toBe(true);
  const { executor } = await threeWorkers(triageOn, { answer, loss });
  expect(evidence(await optimize(triageOn(taskModel()), options(executor())))).toEqual(evidence(local));
});

test("a judge's calls are made by workers, and journaled and counted under its role", async () => {
  const judge = () => scriptedModel(() => '{"explanation":"Fine.","score":0.5}', { id: "judge" });
  const options = (model, executor) => task({ metric: judgeMetric({ model }), maxSteps: 1, executor });
  const local = await optimize(triageOn(taskModel()), options(judge()));
  const { executor } = await threeWorkers(triageOn, { metric: judgeMetric({ model: judge() }) });
  const unused = judge();
  const queued = await optimize(triageOn(taskModel()), options(unused, executor()));
  expect(queued.usageByRole.map(({ role }) => role)).toContain("judge");
  expect([evidence(queued), unused.requests]).toEqual([evidence(local), []]);
});

test("an outage on a worker stops the run with its code, and the folder resumes with or without workers", async () => {
  const reference = taskModel();
  const unbroken = await optimize(triageOn(reference), task());
  let [answered, limit] = [0, 30];
  function answer(request) {
    if (answered >= limit) throw new ModelError("server_error", "It is down.", { status: 503 });
    answered++;
    return taskReply(request);
  }
  const { executor, redis } = await threeWorkers(triageOn, { answer });
  const dir = scratchFolder()();
  const resume = (executor) => optimize(triageOn(taskModel(answer)), task({ dir, executor }));

  const error = await resume(executor()).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ModelError);
  expect(error).toMatchObject({ code: "server_error", status: 503, retryable: true, message: "It is down." });
  expect(redis.jobs()).toEqual([]);
  limit = 90;
  await expect(resume()).rejects.toMatchObject({ code: "server_error" });
  limit = Number.POSITIVE_INFINITY;
  const resumed = await resume(executor());
  expect({ ...evidence(resumed), usage: 0 }).toEqual({ ...evidence(unbroken), usage: 0 });
  expect(answered).toBe(reference.requests.length);

  await redis.stop();
  const replayed = await optimize(triageOn(taskModel()), task({ dir, offline: true, executor: executor() }));
  expect(replayed.test).toEqual(unbroken.test);
});

test("a budget that ends in mid-round is kept to the call, and ends the run as it does locally", async () => {
  // The first row takes one call and the others many, so the plan is too hopeful.
  const programOn = (model) => {
    const triage = triageOn(model);
    return component({ triage }, async ({ text, extra }) => {
      for (let call = 0; call < extra; call++) await triage({ text: `${text} ${call}` });
      return triage({ text });
    });
  };
  const rows = (word, extra) => tickets(30, word).map((row) => ({ ...row, input: { ...row.input, extra } }));
  const options = (executor) =>
    task({ data: rows("a", 0), val: rows("b", 20), test: rows("c", 20), budget: { calls: 40 }, executor });
  await expect(optimize(programOn(taskModel()), options())).rejects.toMatchObject({ code: "budget_too_small" });

  const { executor, sent } = await threeWorkers(programOn);
  const here = taskModel();
  await expect(optimize(programOn(here), options(executor()))).rejects.toMatchObject({ code: "budget_too_small" });
  expect(sent() + here.requests.length).toBe(40);
});

test("unreadable replies, prompts that are too long and a metric's errors stay the rows' own", async () => {
  function answer(request) {
    const text = request.messages.at(-1).content;
    if (text.endsWith("ticket1")) return "No idea.";
    if (text.endsWith("ticket2")) throw new ModelError("prompt_too_long", "Too long.");
    return taskReply(request);
  }
  function touchy(row) {
    if (row.input.text.endsWith("ticket3")) throw new TypeError("Not this one.");
    if (row.input.text.endsWith("ticket4")) throw new InputError("invalid_input", "Nor this one.");
    return metric(row);
  }
  const options = { data: [...tickets(9), ...tickets(1)], metric: touchy };
  const local = await diagnose(triageOn(taskModel(answer)), options);
  const { executor } = await threeWorkers(triageOn, { answer, metric: touchy });
  const queued = await diagnose(triageOn(taskModel()), { ...options, executor: executor() });

  expect(queued).toEqual(local);
  const classes = queued.rows.slice(1, 5).map(({ error }) => error.constructor);
  expect(classes).toEqual([ParseError, ModelError, TypeError, InputError]);
  expect(queued.rows[1].error).toMatchObject({ code: local.rows[1].error.code, text: "No idea." });
  expect(queued.usage.cachedCalls).toBe(1);
});

test("an abort rejects with its reason, ends the workers' calls and leaves no jobs", async () => {
  const { worker, executor, redis } = await cluster();
  const signals = [];
  const generate = ({ signal }) =>
    new Promise((_, reject) => signals.push(signal) && signal.addEventListener("abort", () => reject(signal.reason)));
  const program = triageOn(defineModel({ provider: "test", id: "stuck", generate }));
  await worker({ program, metric }, { concurrency: 2 });
  const stop = new AbortController();
  const running = evaluate(program, { data: tickets(20), metric, executor: executor(), signal: stop.signal });
  await vi.waitUntil(() => signals.length === 2, 10_000);
  expect(redis.jobs()).toHaveLength(4);

  const reason = new Error("Enough.");
  stop.abort(reason);
  await expect(running).rejects.toBe(reason);
  await vi.waitUntil(() => signals.every(({ aborted }) => aborted), 10_000);
  expect([signals.length, redis.jobs()]).toEqual([2, []]);
});

test("dates and maps travel, and a row with a class instance runs in the run's process", async () => {
  class Label {
    is = (queue) => queue === "billing";
  }
  const scoring = ({ output, target }) =>
    target instanceof Label ? target.is(output.queue) : target.get("due").getUTCFullYear() === 2020;
  const { executor, warnings, sent } = await threeWorkers(triageOn, { metric: scoring });
  const [first, second] = tickets(2);
  const data = [
    { ...first, target: new Map([["due", new Date("2020-05-05")]]) },
    { ...second, target: new Label() },
  ];
  const { score } = await evaluate(triageOn(taskModel()), { data, metric: scoring, executor: executor() });
  expect([score, sent(), warnings]).toEqual([1, 1, [expect.stringContaining("class instances")]]);
});

test("as many rows run at once as the workers have room for, whatever the run's own concurrency", async () => {
  const { worker, executor } = await cluster();
  const { opened, open } = gate();
  const model = scriptedModel((request) => opened.then(() => taskReply(request)));
  const program = generator({ model, instructions: "Route.", input: z.object({ text: z.string() }) });
  await worker({ program, metric: () => 1 }, { concurrency: 10 });
  const running = evaluate(program, { data: tickets(50), metric: () => 1, executor: executor(), concurrency: 1 });
  await vi.waitUntil(() => model.requests.length === 10, 10_000);
  await worker({ program, metric: () => 1 }, { concurrency: 20 });
  await vi.waitUntil(() => model.requests.length === 30, 10_000);
  open();
  expect((await running).usage.calls).toBe(50);
});

test("an objective, refused rows and a metric that throws come out as they do locally", async () => {
  function answer(request) {
    const text = request.messages.at(-1).content;
    if (text.endsWith("7")) throw new ModelError("bad_request", "content_filter");
    if (text.endsWith("13")) throw new ModelError("server_error", "Not this row.");
    return taskReply(request);
  }
  const macro = macroF1("queue");
  const fragile = Object.assign((row) => (row.input.text.endsWith("4") ? JSON.parse("{") : macro(row)), macro);
  const local = await optimize(triageOn(taskModel(answer)), task({ metric: fragile }));
  const { executor } = await threeWorkers(triageOn, { answer, metric: fragile });
  const queued = await optimize(triageOn(taskModel()), task({ metric: fragile, executor: executor() }));

  expect(local).toMatchObject({ objective: "macro-f1", usdPer1000: { after: 0.12 } });
  expect(local.warnings.join()).toMatch(/refused.*threw/);
  expect({ ...evidence(queued), usage: undefined }).toEqual({ ...evidence(local), usage: undefined });
});

test("workers' token limits and embeddings keep the bill under the cap", async () => {
  const prices = { task: { input: 1, output: 2 }, near: { input: 5, output: 0 } };
  const server = await billingServer({
    prices,
    answer: (body) => ({ text: taskReply(body).text, tokens: body.messages.at(-1).content.endsWith("7") ? 6000 : 20 }),
    embed: (text) => [text.length, 1],
  });
  const program = () =>
    triageOn(
      openai("task", { ...server.options, price: prices.task }),
      openaiEmbedding("near", { ...server.options, price: prices.near }),
    );
  const { executor } = await threeWorkers(program);
  const optimizers = [demoOptimizer(), textOptimizer()];
  const optimizerModel = optimizerFor(() => proposal(RULES), { price: { input: 0, output: 0 } });
  const options = { data: tickets(240), optimizers, optimizerModel, budget: { usd: 1 }, executor: executor() };
  const { usageByRole, testRows } = await optimize(program(), task(options));

  const embedded = server.requests.filter(({ body }) => body.model === "near");
  expect(usageByRole).toContainEqual(expect.objectContaining({ role: "embedder", calls: embedded.length }));
  expect(server.requests.some(({ body }) => body.max_completion_tokens > 6000)).toBe(true);
  expect([server.bill.usd <= 1, testRows.length >= 20]).toEqual([true, true]);
});
