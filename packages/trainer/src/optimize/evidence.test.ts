import { readFileSync, writeFileSync } from "node:fs";
import { component, loadProgram } from "@kit/autograd";
import { createRandom } from "@kit/core";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { describe, expect, test } from "vitest";
import { optimizerFor, proposal, RULES, task, taskReply, tickets, triageOn } from "../../test/simulation.js";
import { demoOptimizer, dryRun, evaluate, exactMatch, judgeMetric, optimize, textOptimizer } from "../index.js";

const triage = () => triageOn(scriptedModel(taskReply));
const textsOf = (rows) => rows.map(({ input }) => input.text);
const containing = (text) => expect.arrayContaining([expect.stringContaining(text)]);

describe("labels that are coin flips, and a model that copies a demo of the same input", () => {
  const random = createRandom(1);
  const data = Array.from({ length: 500 }, (_, n) => ({
    input: { text: `row${n}` },
    target: { queue: random.pick(["billing", "bug"]) },
  }));
  const model = scriptedModel(({ messages }) => {
    const twin = messages.findIndex(({ content }) => content === messages.at(-1).content);
    return messages[twin + 1]?.content ?? '{"queue":"billing"}';
  });
  const options = { metric: exactMatch("queue"), optimizers: [demoOptimizer()], patience: 1 };

  /** The first run's model can answer only when it is shown demos, so that the run keeps its training rows as demos. */
  async function savedAfterFirstRun(change = (saved) => saved) {
    const dir = scratchFolder();
    const shown = scriptedModel(({ messages }) => (messages.length > 2 ? '{"queue":"bug"}' : "?"));
    const first = await optimize(triageOn(shown), { ...options, data: data.slice(0, 400), dir: dir() });
    const saved = JSON.parse(readFileSync(dir("program.json"), "utf8"));
    writeFileSync(dir("program.json"), JSON.stringify(change(saved)));
    const program = await loadProgram(dir("program.json"), { into: triageOn(model) });
    return { first, program, demos: textsOf(program.parameters.demos.value.examples) };
  }

  test.each([
    ["version 2", undefined],
    ["version 1", ({ training: _training, ...saved }) => ({ ...saved, version: 1 })],
  ])("a second run from a program of %s tests on no row that it has learned", async (_version, change) => {
    const { program, demos } = await savedAfterFirstRun(change);
    const second = await optimize(program, { ...options, data, seed: 5 });

    expect(demos).toHaveLength(200);
    expect(textsOf(second.testRows).filter((text) => demos.includes(text))).toEqual([]);
    expect([second.splits.test, second.test.after < 0.62]).toEqual([125, true]);
  });

  test("a third run knows the rows of the first", async () => {
    const { program, demos } = await savedAfterFirstRun();
    const second = await optimize(program, { ...options, data: data.slice(400) });
    const third = await optimize(second.program, { ...options, data, seed: 9 });
    expect(textsOf(third.testRows).filter((text) => demos.includes(text))).toEqual([]);
  });

  test("evaluate warns of rows that the program has seen, and not of the test rows", async () => {
    const { first, program } = await savedAfterFirstRun();
    const warningsOn = async (rows) => (await evaluate(program, { data: rows, metric: options.metric })).warnings;
    expect(await warningsOn(data)).toEqual(containing("trained on 200 of these 500 rows, and picked on 100"));
    expect((await warningsOn(first.testRows)).join()).not.toContain("trained on");
  });

  test("given test rows that it has learned are trained on instead", async () => {
    const { program } = await savedAfterFirstRun();
    const { warnings, splits } = await dryRun(program, { ...options, data: data.slice(450), test: data.slice(0, 450) });
    expect([splits.test, warnings]).toEqual([150, containing("300 of the 450 test rows")]);
  });
});

test("an input counts once, however often it is repeated and whatever unread field tells the copies apart", async () => {
  const copies = [1, 2, 3, 4, 5].flatMap((id) => tickets(120).map((row) => ({ ...row, input: { ...row.input, id } })));
  const [once, repeated] = [await optimize(triage(), task()), await optimize(triage(), task({ data: copies }))];
  expect([repeated.splits, repeated.test]).toEqual([once.splits, once.test]);
  expect(repeated.warnings).toEqual(containing("480 of the 600 rows repeat"));

  const intervalOn = async (data) => (await evaluate(triage(), { data, metric: exactMatch("queue") })).interval;
  expect(await intervalOn(copies)).toEqual(await intervalOn(tickets(120)));
});

describe("a component, whose reading of a row can't be seen", () => {
  const wrapped = () => {
    const route = triage();
    return component({ route }, ({ text }) => route({ text }));
  };
  const withIds = (rows, first) => rows.map((row, n) => ({ ...row, input: { ...row.input, id: `T-${first + n}` } }));

  test.each([
    ["added", tickets(120), withIds(tickets(200), 0)],
    ["renumbered", withIds(tickets(120), 0), withIds(tickets(200), 500)],
    ["dropped", withIds(tickets(120), 0), tickets(200)],
  ])("knows its rows when their ids are %s", async (_change, first, second) => {
    const { program, testRows } = await optimize(wrapped(), task({ data: first }));
    const again = await optimize(program, task({ data: second, seed: 3 }));
    const seen = textsOf(first).filter((text) => !textsOf(testRows).includes(text));
    expect([again.testRows.length, textsOf(again.testRows).filter((text) => seen.includes(text))]).toEqual([50, []]);
  });

  test("counts copies under different ids once, unless the ids decide the target", async () => {
    const copies = withIds(
      [1, 2, 3, 4].flatMap(() => tickets(40)),
      0,
    );
    const lookups = copies.map((row, n) => ({ ...row, target: { queue: n < 80 ? "bug" : "billing" } }));
    const testRowsOf = async (data) => (await dryRun(wrapped(), task({ data }))).splits.test;
    expect([await testRowsOf(copies), await testRowsOf(lookups)]).toEqual([10, 40]);
  });
});

test("what the test rows can show is said before any call", async () => {
  const model = scriptedModel(taskReply);
  const seen = [];
  const onEvent = (event) => event.type === "power" && seen.push([model.requests.length, event.message]);
  const { power } = await optimize(triageOn(model), task({ data: tickets(400), onEvent }));
  expect(seen).toEqual([
    [0, "100 test rows can usually show a gain of 13 points or more. Showing 5 points takes about 320 test rows."],
  ]);
  expect(power).toEqual((await dryRun(triage(), task({ data: tickets(400) }))).power);
});

describe("a metric that goes wrong", () => {
  const onLogins = (fault) => (row) => (row.input.text.startsWith("login") ? fault() : exactMatch("queue")(row));

  test.each([100, Number.NaN, -1, undefined])("a score of %s on some rows stops the run at once", async (score) => {
    const model = scriptedModel(taskReply);
    const run = optimize(triageOn(model), task({ metric: onLogins(() => score), concurrency: 1 }));
    await expect(run).rejects.toMatchObject({
      code: "invalid_score",
      message: expect.stringContaining("login ticket"),
    });
    expect(model.requests.length).toBeLessThanOrEqual(5);
  });

  test("the rows on which it throws are counted in a warning", async () => {
    const metric = onLogins(() => JSON.parse("{"));
    expect((await optimize(triage(), task({ metric }))).warnings).toEqual(
      containing("threw on 10 of the 30 test rows"),
    );
    expect((await evaluate(triage(), { data: tickets(9), metric })).warnings).toEqual(
      containing("threw on 3 of the 9"),
    );
  });

  test.each(['{"explanation":"Good.","score":4}', "It looks good to me."])(
    "a judge that says %s is named",
    async (text) => {
      const metric = judgeMetric({ model: scriptedModel(() => text, { id: "judge" }) });
      await expect(optimize(triage(), task({ metric }))).rejects.toThrow(
        "The judge scripted:judge gave no score from 0",
      );
    },
  );
});

describe("a folder that is run again", () => {
  /** Each rewrite adds one rule, so more steps find a better program. */
  const stepByStep = () =>
    optimizerFor(({ messages }) =>
      proposal(messages.at(-1).content.includes("A crash is bug.") ? RULES : "A crash is bug."),
    );
  const run = (dir, options) =>
    optimize(triage(), task({ dir: dir(), optimizers: [textOptimizer()], optimizerModel: stepByStep(), ...options }));

  test("says how often its test rows were looked at, and counts only new winners", async () => {
    const dir = scratchFolder();
    const [first, again] = [await run(dir, { maxSteps: 1 }), await run(dir, { maxSteps: 1 })];
    const [second, replay] = [await run(dir), await run(dir, { offline: true })];

    expect([first, again, second, replay].map(({ testLooks }) => testLooks)).toEqual([1, 1, 2, 2]);
    expect([second.test.after, second.warnings]).toEqual([1, containing("looked at 2 times")]);
  });

  test("a second winner needs a clearer gain", async () => {
    const [fresh, dir] = [scratchFolder(), scratchFolder()];
    const data = tickets(36);
    await run(dir, { data, maxSteps: 1 });
    const [only, second] = [await run(fresh, { data }), await run(dir, { data })];
    expect([only.test.significant, second.test]).toEqual([true, { ...only.test, significant: false }]);
  });

  test.each([{ budget: { calls: 60 } }, { maxSteps: 1 }])("keeps its better program under %j", async (limits) => {
    const dir = scratchFolder();
    const first = await run(dir, { budget: { calls: 300 } });
    const files = () => ["program.json", "result.json"].map((name) => readFileSync(dir(name), "utf8"));
    const before = files();
    const second = await run(dir, limits);

    expect([files(), second.test, second.program.parameters.instructions.value]).toEqual([before, first.test, RULES]);
    expect(second.warnings).toEqual(containing("keeps its earlier result"));
  });
});

test("an optimiser that won once is not said to have written nothing usable", async () => {
  let rewrites = 0;
  const warningsOf = async (propose) =>
    (await optimize(triage(), task({ optimizers: [textOptimizer()], optimizerModel: optimizerFor(propose) }))).warnings;
  expect(await warningsOf(() => (rewrites++ ? "No tags." : proposal("A crash is bug.")))).toEqual([]);
  expect(await warningsOf(() => "No tags.")).toEqual(containing("wrote no usable instructions"));
});
