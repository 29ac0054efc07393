import { readFileSync } from "node:fs";
import { generator } from "@kit/autograd";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { z } from "zod";
import { task, taskReply, tickets, triageOn } from "../../test/simulation.js";
import { evaluate, exactMatch, judgeMetric, labelF1, labelPrecision, macroF1, optimize } from "../index.js";

// One row in twenty is fraud. The simulated model catches all of it, and also flags one fine row in ten.
const data = Array.from({ length: 800 }, (_, n) => ({
  input: { text: `${n}` },
  target: { verdict: n % 20 ? "fine" : "fraud" },
}));
const ANSWERS = {
  "Screen.": (n) => n % 20 === 0 || n % 10 === 1,
  "Relax.": () => false,
  "Look closely.": (n) => n % 20 === 0,
  "Be sure.": (n) => n % 40 === 0,
};
const screen = generator({
  model: scriptedModel(({ messages }) => {
    const flags = ANSWERS[messages[0].content.split("\n")[0]](Number(messages.at(-1).content));
    return JSON.stringify({ verdict: flags ? "fraud" : "fine" });
  }),
  instructions: "Screen.",
  input: z.object({ text: z.string() }),
  output: z.object({ verdict: z.enum(["fine", "fraud"]) }),
});
const proposing = (...texts) => ({
  kind: "instructions",
  needsGradients: false,
  propose: async ({ attempts }) =>
    texts[attempts.length - 1] && { changes: { instructions: texts[attempts.length - 1] }, summary: "" },
});
const run = (metric, texts, options) =>
  optimize(screen, { data, metric, optimizers: [proposing(...texts)], ...options });

test("a prompt that always answers fine wins by the mean, and loses by macro-F1", async () => {
  expect((await run(exactMatch("verdict"), ["Relax."])).candidates[1].kept).toBe(true);

  const result = await run(macroF1("verdict"), ["Relax.", "Look closely."]);
  expect(result.candidates.map(({ kept }) => kept)).toEqual([true, false, true]);
  const before = await evaluate(screen, { data: result.testRows, metric: macroF1("verdict") });
  expect(result).toMatchObject({ objective: "macro-f1", test: { before: before.score, after: 1, significant: true } });
  expect(before).toMatchObject({ objective: "macro-f1", score: expect.closeTo(0.72, 1) });
  expect(result.validation.fromInstructions).toBeCloseTo(result.validation.after - result.validation.before);
});

test("a challenger with more wrong rows is not dropped for being unable to catch up on a sum", async () => {
  const relaxed = generator({ ...screen.definition, instructions: "Relax." });
  const { candidates } = await optimize(relaxed, {
    data,
    metric: labelF1("verdict", "fraud"),
    optimizers: [proposing("Screen.")],
  });
  expect(candidates[1]).toMatchObject({ kept: true, rows: 100 });
});

test("a full score with rows still wrong is the target, not perfection", async () => {
  expect((await run(labelPrecision("verdict", "fraud"), ["Be sure."])).stopReason).toBe("target");
});

test("a run records its objective, and doesn't resume under another", async () => {
  const dir = scratchFolder();
  await run(macroF1("verdict"), ["Relax."], { dir: dir() });
  expect(JSON.parse(readFileSync(dir("program.json"), "utf8")).training.objective.name).toBe("macro-f1");
  expect((await run(macroF1("verdict"), ["Relax."], { dir: dir(), offline: true })).usage.calls).toBe(0);
  for (const metric of [exactMatch("verdict"), labelF1("verdict", "fraud")]) {
    await expect(run(metric, ["Relax."], { dir: dir() })).rejects.toThrow("differs in: objective");
  }
});

test("a label that no row has is refused before any call, and one with few rows is warned of", async () => {
  const model = scriptedModel([]);
  await expect(optimize(triageOn(model), task({ metric: labelF1("queue", "Bug") }))).rejects.toThrow(
    'none of the validation rows has the label "Bug". They have: account, billing, bug.',
  );
  const { warnings } = await evaluate(screen, { data: data.slice(0, 60), metric: macroF1() });
  expect(warnings).toEqual([expect.stringContaining('"fraud" on only 3 of the rows')]);
});

test("an objective of one's own needs only a name and a score", async () => {
  const objective = { name: "worst", score: (rows) => Math.min(...rows.map(({ score }) => score)) };
  const result = await optimize(
    triageOn(scriptedModel(taskReply)),
    task({ metric: Object.assign(exactMatch(), { objective }) }),
  );
  expect(result).toMatchObject({ objective: "worst", test: { before: 0, after: 1, gain: { low: 1, high: 1 } } });
});

test.each([
  [{ name: "percent", score: () => 80 }, "from 0 to 1, not 80"],
  [{ name: "vague", score: () => 1, interval: () => 1 }, "an interval as { low, high }"],
  [{ score: () => 1 }, "needs a name"],
])("objective %# is refused: $1", async (objective, message) => {
  await expect(evaluate(screen, { data, metric: Object.assign(() => 1, { objective }) })).rejects.toThrow(message);
});

test("each row has the cost of the program alone, also in a replay, and an unknown price stays unknown", async () => {
  const usage = { inputTokens: 5000, outputTokens: 0 };
  const judge = scriptedModel(() => ({ text: '{"explanation":"Good.","score":1}', usage }), {
    id: "judge",
    price: { input: 9, output: 9 },
  });
  const priced = triageOn(scriptedModel(taskReply, { price: { input: 1, output: 10 } }));
  const { rows, usdPer1000 } = await evaluate(priced, { data: tickets(3), metric: judgeMetric({ model: judge }) });
  expect([rows[0].cost, usdPer1000]).toEqual([{ calls: 1, inputTokens: 100, outputTokens: 10, usd: 0.0002 }, 0.2]);

  const dir = scratchFolder()();
  await optimize(priced, task({ dir }));
  expect((await optimize(priced, task({ dir, offline: true }))).usdPer1000).toEqual({ before: 0.2, after: 0.2 });
  expect((await optimize(triageOn(scriptedModel(taskReply)), task())).usdPer1000).toEqual({
    before: null,
    after: null,
  });
});
