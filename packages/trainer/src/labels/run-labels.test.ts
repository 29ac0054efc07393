import { writeFileSync } from "node:fs";
import { component } from "@kit/autograd";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test, vi } from "vitest";
import { otherQueue, QUEUES, sentTo, solver, tickets, ticketTask, triageOn } from "../../test/choices.js";
import { dryRun, exactMatch, judgeMetric, macroF1, optimize, perField, readResult, setMatch } from "../index.js";
import { describeBaselines } from "./baselines.js";

const quick = (options) => ticketTask({ hard: 0, data: tickets(120), maxSteps: 0, ...options });
const scores = ({ baselines }) => Object.fromEntries(baselines.map(({ name, score }) => [name, score]));
const withTargets = (options, targetOf) => {
  const change = (rows) => rows.map(({ input, target }) => ({ input, target: targetOf(target.queue, input.text) }));
  return { ...options, data: change(options.data), val: change(options.val), test: change(options.test) };
};
const flipped = (rows, places) =>
  rows.map((row, place) =>
    places.includes(place) ? { ...row, target: { queue: otherQueue(row.target.queue) } } : row,
  );

test("the baselines are scored on the test rows by the run's objective, with no call, and are saved", async () => {
  const dir = scratchFolder()();
  const model = solver("m");
  const result = await optimize(triageOn(model), quick({ dir, metric: macroF1("queue") }));
  expect(scores(result)).toEqual({ majority: expect.closeTo(0.5 / 3), classifier: 1 });
  expect((await readResult(dir)).baselines).toEqual(result.baselines);
  expect(model.requests).toHaveLength(1 + 60 + 60);
  expect(describeBaselines(result)[1]).toContain("The classifier is as good as the model");
  expect(describeBaselines({ ...result, baselines: [{ name: "classifier", score: 0.9 }] })).toHaveLength(1);
});

test.each([
  [0.94, false],
  [0.88, true],
])("beside a cascade that scores %d, calling a model needless is %s", (score, isNeedless) => {
  const choices = [
    { kind: "model", test: 0.74 },
    { kind: "classifier", test: 0.87 },
    { kind: "cascade", test: score },
  ];
  const lines = describeBaselines({
    baselines: [{ name: "classifier", score: 0.87 }],
    test: { after: score },
    choices,
  });
  expect(lines.join().includes("may not need a language model")).toBe(isNeedless);
});

test("no baseline is fitted on a test row", async () => {
  const test = tickets(60, { name: "x" }).map(({ input }) => ({ input, target: { queue: "other" } }));
  expect(scores(await optimize(triageOn(solver("m")), quick({ test })))).toEqual({ majority: 0, classifier: 0 });
});

test.each([
  [
    "a bare label, for a metric that reads the answer's field",
    (queue) => queue,
    (row) => row.output.queue === row.target,
  ],
  ["lists of labels as text", (queue) => ({ queue: `${queue}; open` }), setMatch("queue")],
  ["labels with a note beside them", (queue, note) => ({ queue, note }), exactMatch("queue")],
  ["ratings", (queue) => ({ queue: QUEUES.indexOf(queue) + 2 }), exactMatch("queue")],
])("%s get baselines", async (_name, targetOf, metric) => {
  const result = await optimize(triageOn(solver("m")), withTargets(quick({ metric }), targetOf));
  expect(scores(result)).toEqual({ majority: expect.toSatisfy((score) => score < 0.7), classifier: 1 });
});

test("free text has none, nor has a run that turns them off, or whose metric can't score a bare label", async () => {
  const triage = triageOn(solver("m"));
  const wrapped = component({ triage }, async (input) => ({ routed: await triage(input) }));
  const metric = ({ output, target }) => output.routed.queue === target.queue;
  const results = [
    await optimize(
      triage,
      withTargets(quick(), (_queue, text) => ({ queue: text })),
    ),
    await optimize(triage, quick({ baselines: false })),
    await optimize(wrapped, quick({ metric })),
  ];
  expect(results.map(({ baselines }) => baselines)).toEqual([[], [], []]);
  expect(results[2].test.after).toBe(1);
});

test.each([
  ["kit's judge", (model) => judgeMetric({ model })],
  ["a metric that calls a model itself", (model) => () => model.generate("Is it right?").then(() => 1)],
  ["a judge for one field", (model) => perField({ queue: () => () => model.generate("Is it right?").then(() => 1) })],
])("%s is never called for a baseline", async (_name, metricOn) => {
  const callsWith = async (baselines) => {
    const judge = scriptedModel(() => '{"explanation":"Fine.","score":1}', { id: "judge" });
    const result = await optimize(triageOn(solver("m")), quick({ metric: metricOn(judge), baselines }));
    return [judge.requests.length, result.baselines];
  };
  expect(await callsWith(true)).toEqual(await callsWith(false));
});

test("a classifier that can't be fitted leaves the other baseline", async () => {
  const result = await optimize(
    triageOn(solver("m")),
    withTargets(quick(), () => ({ queue: "bug" })),
  );
  expect(result.baselines).toEqual([{ name: "majority", score: 1 }]);
});

test("a field that the program doesn't read is kept from the classifier", async () => {
  const task = quick({ hard: 1, data: tickets(120, { hard: 1 }) });
  const leak = (rows) => rows.map(({ input, target }) => ({ input: { ...input, note: target.queue }, target }));
  const result = await optimize(triageOn(solver("m")), {
    ...task,
    data: leak(task.data),
    val: leak(task.val),
    test: leak(task.test),
  });
  expect(scores(result).classifier).toBeLessThan(0.6);
});

function noisy(options) {
  const task = ticketTask({ hard: 0 });
  return {
    ...task,
    data: flipped(task.data, [3, 50]),
    val: flipped(task.val, [7]),
    test: flipped(task.test, [9]),
    ...options,
  };
}

test("wrong labels are listed, but never a test row's, and the training rows among them reach no request", async () => {
  const [model, task] = [solver("m", { right: 0.7 }), noisy()];
  const result = await optimize(triageOn(model), task);
  const wrong = [task.data[3], task.data[50], task.val[7]];
  const listed = wrong.map(({ input, target }, place) =>
    expect.objectContaining({ input, given: target.queue, split: place < 2 ? "train" : "val", hidden: place < 2 }),
  );
  expect(result.doubtfulLabels).toHaveLength(3);
  expect(result.doubtfulLabels).toEqual(expect.arrayContaining(listed));
  expect(result.splits.train).toBe(400);
  const warning = expect.stringContaining("very probably wrong in 2 of the 400 training rows");
  expect(result.warnings).toContainEqual(warning);
  expect((await dryRun(triageOn(model), task)).warnings).toContainEqual(warning);

  const sent = sentTo(model);
  expect(task.data.filter(({ input }) => !sent.includes(`${input.text}<`) && !sent.includes(`${input.text}"`))).toEqual(
    wrong.slice(0, 2),
  );
});

test("nothing is hidden when that is turned off, in a run of the first release, or from rows that must pass", async () => {
  const program = triageOn(solver("m"));
  const dir = scratchFolder()();
  writeFileSync(`${dir}/journal.jsonl`, '{"format":"kit.journal","version":1,"run":{}}\n');
  const { data } = noisy();
  for (const options of [{ doubtfulLabels: false }, { dir }, { mustPass: [data[3], data[50]] }]) {
    const { doubtfulLabels, warnings } = await optimize(program, noisy({ maxSteps: 0, ...options }));
    expect(doubtfulLabels.filter(({ hidden }) => hidden)).toEqual([]);
    expect(warnings.join()).not.toContain("probably wrong");
  }
});

test("a second opinion is taken only on validation rows, which are no demos", async () => {
  const classifier = await import("@kit/classifier/internal");
  const { listDoubts } = await import("./doubts.js");
  const spy = vi.spyOn(classifier, "doubtfulLabels");
  const [train, val] = [tickets(30), tickets(3, { name: "v" })];
  const results = new Map([...train, ...val].map((row) => [row, { output: row.target }]));
  await listDoubts({ exampleOf: (row) => row }, { train, val }, results, { seed: 0 });
  expect(spy.mock.calls[0][1].secondOpinions).toEqual([
    ...val.map(({ target }) => target),
    ...train.map(() => undefined),
  ]);
});

test("corrections keep the splits, can confirm a label, never reach a test row, and need a new folder", async () => {
  const data = flipped(tickets(400), [3, 50, 51, 52, 200]);
  const task = { data, metric: exactMatch("queue"), maxSteps: 0 };
  const program = triageOn(solver("m"));
  const dir = scratchFolder()();
  const first = await optimize(program, { ...task, dir });
  const [confirmed, ...rest] = first.doubtfulLabels;
  const corrections = [
    { input: confirmed.input, target: { queue: confirmed.given } },
    ...rest.map(({ input, suggested }) => ({ input, target: { queue: suggested } })),
    { input: first.testRows[0].input, target: { queue: "other" } },
  ];
  const second = await optimize(program, { ...task, corrections });
  expect([second.doubtfulLabels, second.testRows]).toEqual([[], first.testRows]);
  expect(second.warnings).toContainEqual(
    expect.stringMatching(`targets of ${rest.length} rows, and confirm those of 1. 1 more`),
  );
  await expect(optimize(program, { ...task, corrections, dir })).rejects.toMatchObject({ code: "run_changed" });
});
