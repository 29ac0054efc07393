import { candidateOf, generator, parameter } from "@kit/autograd";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { z } from "zod";
import { RULES, task, taskReply, triageOn } from "../../test/simulation.js";
import { demoOptimizer, dryRun, optimize, trainingLoop } from "../index.js";

const triage = () => triageOn(scriptedModel(taskReply, { price: { input: 1, output: 1 } }));

/** An optimiser that proposes these changes once. */
const once = (name, changes, members) => ({
  kind: "instructions",
  name,
  needsGradients: false,
  propose: async ({ attempts }) =>
    attempts.some(({ optimizer }) => optimizer === name) ? undefined : { changes, summary: "mine" },
  ...members,
});

test("each optimiser gets credit under its name, and one that needs no gradients costs no training rows", async () => {
  const optimizers = [once("crashes", { instructions: "A crash is bug." }), once("all", { instructions: RULES })];
  const { validation, candidates, usage } = await optimize(triage(), task({ optimizers }));
  expect(candidates.map(({ optimizer }) => optimizer)).toEqual([undefined, "crashes", "all"]);
  expect(validation).toMatchObject({
    fromInstructions: expect.closeTo(2 / 3),
    byOptimizer: { crashes: expect.closeTo(1 / 3), all: expect.closeTo(1 / 3) },
  });
  expect(usage.calls).toBe(1 + 3 * 30 + 2 * 30);
});

test("an optimiser of demos can ask for failures", async () => {
  const seen = [];
  const propose = async ({ failures }) => void seen.push(failures.length);
  await optimize(triage(), task({ optimizers: [{ kind: "demos", needsGradients: true, propose }], maxSteps: 1 }));
  expect(seen).toEqual([8]);
});

test("two optimisers of demos keep their histories apart by name", async () => {
  const optimizers = [demoOptimizer({ nearest: 1 }), demoOptimizer({ name: "more demos", nearest: 2 })];
  const { candidates } = await optimize(triage(), task({ optimizers }));
  expect(candidates.slice(1).map(({ changes }) => changes.demos.nearest)).toEqual([1, 2]);
});

test("a run doesn't resume with an optimiser of another name", async () => {
  const dir = scratchFolder()();
  await optimize(triage(), task({ dir, optimizers: [once("a", { instructions: RULES })] }));
  await expect(optimize(triage(), task({ dir, optimizers: [once("b", { instructions: RULES })] }))).rejects.toThrow(
    "names",
  );
});

test("the dry run uses an optimiser's own estimate, at its model's price", async () => {
  const model = scriptedModel([], { price: { input: 1, output: 10 } });
  const plan = (calls) => {
    const estimate = ({ examples }) => ({
      proposals: 2,
      calls,
      inputTokens: 1000 * examples.length,
      outputTokens: 4000,
      model,
    });
    return dryRun(triage(), task({ optimizers: [once("guide", {}, { estimate })] }));
  };
  const [free, paid] = [await plan(0), await plan(1)];
  expect([paid.candidates, paid.calls - free.calls, paid.usd - free.usd]).toEqual([2, 2, expect.closeTo(0.2)]);
});

const guarded = generator({
  model: scriptedModel(taskReply),
  instructions: "Route it. {{policy}}",
  parameters: { policy: parameter("Be kind.", { trainable: false }) },
  demos: false,
  input: z.object({ text: z.string() }),
  output: z.object({ queue: z.string() }),
});

test.each([
  ["policy", RULES],
  ["demos", { examples: [{ input: { text: "crash" }, output: { queue: "bug" } }] }],
])("a change to the frozen %s is dropped unscored, with a warning", async (path, value) => {
  const optimizer = once("bold", { instructions: `${RULES} {{policy}}`, [path]: value });
  const reason = `it changes "${path}", which is not trainable`;
  const result = await optimize(guarded, task({ optimizers: [optimizer] }));
  expect(result.candidates[1]).toMatchObject({ kept: false, rows: 0, reason });
  expect(result.warnings[0]).toContain(reason);
  expect(candidateOf(result.program)).toEqual(candidateOf(guarded));

  const loop = trainingLoop(guarded, { optimizer });
  expect((await loop.propose()).fault).toBe(reason);
  expect(loop.program).toBe(guarded);
});

test("a proposal may repeat a frozen value as it is", async () => {
  const optimizer = once("whole", { ...candidateOf(guarded), instructions: `${RULES} {{policy}}` });
  expect((await optimize(guarded, task({ optimizers: [optimizer] }))).test.after).toBe(1);
});
