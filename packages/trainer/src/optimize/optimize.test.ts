import { component, generator, loadProgram } from "@kit/autograd";
import { createRandom } from "@kit/core";
import { sleep } from "@kit/core/internal";
import { ModelError } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { z } from "zod";
import {
  gradientTask,
  isRewrite,
  optimizerFor,
  proposal,
  RULES,
  taskReply,
  tickets,
  triageOn,
} from "../../test/simulation.js";
import { exactMatch, optimize } from "../index.js";

const price = { input: 1, output: 1 };

test("a rewrite that helps is kept, tested and saved, and the original is unchanged", async () => {
  const [dir, model] = [scratchFolder(), scriptedModel(taskReply)];
  const triage = triageOn(model);
  const options = gradientTask({ dir: dir() });

  const result = await optimize(triage, options);

  expect(result).toMatchObject({
    stopReason: "perfect",
    splits: { train: 60, val: 30, test: 30 },
    test: { before: 1 / 3, after: 1, significant: true },
    validation: { fromDemos: 0, fromInstructions: expect.closeTo(2 / 3) },
    usage: { calls: model.requests.length + options.optimizerModel.requests.length, usd: null },
  });
  expect((await result.program({ text: "crash now" })).value).toEqual({ queue: "bug" });
  expect((await triage({ text: "crash now" })).value).toEqual({ queue: "billing" });
  expect((await loadProgram(dir("program.json"), { into: triage })).parameters.instructions.value).toBe(RULES);
  const { messages } = options.optimizerModel.requests.find(isRewrite);
  await expect(messages.map(({ role, content }) => `# ${role}\n${content}\n`).join("\n")).toMatchFileSnapshot(
    "../optimizers/text/optimizer-prompt.snap.txt",
  );
});

test("when demos are enough, they get the credit and no critic is called", async () => {
  const options = gradientTask();
  const result = await optimize(
    triageOn(scriptedModel((request) => taskReply(request, { learnsFromDemos: true }))),
    options,
  );
  expect(result.program.parameters.demos.value).toMatchObject({ nearest: 3, wordsVersion: 2 });
  expect(result.validation).toMatchObject({ after: 1, fromInstructions: 0 });
  expect(options.optimizerModel.requests).toEqual([]);
});

test("a harmful rewrite is dropped early, and the result is the start", async () => {
  const model = scriptedModel((request) => (request.messages[0].content.startsWith("Harm") ? "?" : taskReply(request)));
  let count = 0;
  const result = await optimize(
    triageOn(model),
    gradientTask({ optimizerModel: optimizerFor(() => proposal(`Harm ${count++}`)), budget: { calls: 5000 } }),
  );

  expect(result.stopReason).toBe("stalled");
  expect(result.test).toEqual({ before: 1 / 3, after: 1 / 3, gain: { low: 0, high: 0 }, significant: false });
  const rewrites = result.candidates.filter(({ kind }) => kind === "instructions");
  expect(rewrites.map(({ reason }) => reason)).toEqual(Array(12).fill("behind after 20 rows"));
});

test("an optimiser that writes nothing usable costs no task calls, and ends in a warning", async () => {
  const result = await optimize(
    triageOn(scriptedModel(taskReply)),
    gradientTask({ optimizerModel: optimizerFor(() => "Looks good to me.") }),
  );
  expect(result.candidates.at(-1)).toMatchObject({ rows: 0, reason: "the reply has no proposed_variable tags" });
  expect(result.warnings.slice(0, 1)).toEqual([expect.stringContaining("wrote no usable instructions")]);
});

test("validation and test rows reach no demo, critic or optimiser, and test rows run only at the end", async () => {
  const model = scriptedModel(taskReply);
  const options = gradientTask({ data: tickets(30), val: tickets(30, "VALIDATION"), test: tickets(30, "TEST") });
  await optimize(triageOn(model), options);

  const beforeTheInput = model.requests.map(({ messages }) => messages.slice(0, -1));
  expect(options.optimizerModel.requests.length).toBeGreaterThan(0);
  expect(JSON.stringify([beforeTheInput, options.optimizerModel.requests])).not.toMatch(/VALIDATION|TEST/);
  const isTest = model.requests.map(({ messages }) => messages.at(-1).content.includes("TEST"));
  expect(isTest.slice(isTest.indexOf(true))).toEqual(Array(60).fill(true));
});

test("the order in which replies arrive changes nothing", async () => {
  const random = createRandom(1);
  const jittery = scriptedModel(async (request) => {
    await sleep(random.next() * 3);
    return taskReply(request);
  });
  const serial = await optimize(triageOn(scriptedModel(taskReply)), gradientTask({ concurrency: 1 }));
  const parallel = await optimize(triageOn(jittery), gradientTask({ concurrency: 16 }));
  expect([parallel.candidates, parallel.test]).toEqual([serial.candidates, serial.test]);
});

test.each([4, 10, 37, 100, 150, 230])("a cap of %i calls holds, and a test is still paid for", async (calls) => {
  const [model, options] = [scriptedModel(taskReply), gradientTask({ budget: { calls }, concurrency: 32 })];
  const result = await optimize(triageOn(model), options);
  expect(model.requests.length + options.optimizerModel.requests.length).toBeLessThanOrEqual(calls);
  expect(result.splits.test).toBe(Math.min(30, Math.floor((calls - 1) / 3)));
  expect(["budget", "perfect"]).toContain(result.stopReason);
});

test.each([0.005, 0.02, 0.03])("a cap of $%f holds", async (usd) => {
  const result = await optimize(
    triageOn(scriptedModel(taskReply, { price })),
    gradientTask({ budget: { usd }, concurrency: 32 }),
  );
  expect(result.usage.usd).toBeGreaterThan(0);
  expect(result.usage.usd).toBeLessThanOrEqual(usd);
});

test("a cap on money with an unknown price is refused before any call", async () => {
  const model = scriptedModel(taskReply);
  await expect(optimize(triageOn(model), gradientTask({ budget: { usd: 1 } }))).rejects.toMatchObject({
    code: "unknown_price",
  });
  expect(model.requests).toEqual([]);
});

test("an outage stops the run instead of scoring zero", async () => {
  const model = scriptedModel((request) =>
    model.requests.length > 20 ? new ModelError("server_error", "Down.") : taskReply(request),
  );
  await expect(optimize(triageOn(model), gradientTask())).rejects.toThrow("Down.");
});

test("a metric that fails on every row stops the run with its cause", async () => {
  const options = gradientTask({ metric: exactMatch("queeu") });
  await expect(optimize(triageOn(scriptedModel(taskReply)), options)).rejects.toThrow('no field "queeu"');
});

test("a component's steps get bootstrapped demos and rewrites, and only the step at fault changes", async () => {
  const model = scriptedModel(({ messages }) => `${messages.at(-1).content} again`);
  const clean = generator({ model, instructions: "Repeat it.", input: z.object({ text: z.string() }) });
  const triage = triageOn(scriptedModel(taskReply, { id: "second" }));
  const pipeline = component({ clean, triage }, async (input) => triage({ text: await clean(input) }));
  const optimizerModel = scriptedModel((request) =>
    isRewrite(request) ? proposal(RULES) : '<feedback for="instructions">State the rule.</feedback>',
  );

  const result = await optimize(pipeline, gradientTask({ optimizerModel }));

  expect(result.test.after).toBe(1);
  expect(result.program.parameters["clean.instructions"].value).toBe("Repeat it.");
  const { examples } = result.candidates.find(({ kind }) => kind === "demos").changes["triage.demos"];
  expect(new Set(examples.map(({ input }) => input.text.split(" ")[0]))).toEqual(new Set(["refund"]));
});

test("with a model that answers at random, at most 5 of 100 runs claim a gain", async () => {
  let claims = 0;
  for (let seed = 0; seed < 100; seed++) {
    const random = createRandom(seed);
    const model = scriptedModel(() => JSON.stringify({ queue: random.pick(["billing", "bug", "account"]) }));
    claims += (await optimize(triageOn(model), gradientTask({ seed, budget: { calls: 220 } }))).test.significant
      ? 1
      : 0;
  }
  expect(claims).toBeLessThanOrEqual(5);
});
