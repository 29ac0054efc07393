import { readFileSync } from "node:fs";
import { loadProgram } from "@kit/classifier";
import { defineEmbeddingModel } from "@kit/models";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { otherQueue, queueOf, solver, tickets, ticketTask, triageOn } from "../../test/choices.js";
import { houseRules, router, routerOn, ruleWriter } from "../../test/house-rules.js";
import { chooseProgram, dryRunChoice, evaluate, judgeMetric, macroF1, optimize, readResult } from "../index.js";

const choose = (models, options) => chooseProgram(models.map(triageOn), ticketTask(options));
const pair = () => [solver("large", { right: 0.9, dollars: 10 }), solver("small", { right: 0.85, dollars: 1 })];
const named = ({ choices }, name) => choices.find((choice) => choice.name.endsWith(name));
const callsOf = (models) => models.reduce((total, { requests }) => total + requests.length, 0);
const outcomeIn = async (dir) => ({
  ...(await readResult(dir)),
  usage: undefined,
  program: readFileSync(`${dir}/program.json`, "utf8"),
});

test("with no programs, the classifier is trained and tested alone, and costs $0", async () => {
  const dir = scratchFolder()();
  const task = ticketTask({ hard: 0, dir });
  const result = await chooseProgram([], task);
  expect(result).toMatchObject({
    recommended: "classifier",
    test: { before: 1 / 3, after: 1, significant: true },
    usdPer1000: { before: 0, after: 0 },
    usage: { calls: 0 },
  });
  const loaded = await loadProgram(`${dir}/program.json`);
  const { metric } = task;
  expect(await evaluate(loaded, { data: task.test, metric })).toMatchObject({ score: 1, usdPer1000: 0, warnings: [] });
  expect((await evaluate(loaded, { data: task.data, metric })).warnings[0]).toContain("trained on 400");
});

test("the classifier alone is refused without labels, and with a judge", async () => {
  const data = tickets(40).map(({ input }) => ({ input, target: input }));
  const judge = solver("judge");
  for (const run of [chooseProgram, dryRunChoice]) {
    await expect(run([], { data, metric: () => 1 })).rejects.toMatchObject({ code: "invalid_target" });
    await expect(run([], ticketTask({ metric: judgeMetric({ model: judge }) }))).rejects.toThrow("judge");
  }
  expect(judge.requests).toEqual([]);
});

test.each([
  [{ input: 100, output: 0 }, 1],
  [undefined, null],
])("a classifier's embeddings are journaled, and at the price %o a thousand rows cost %s", async (price, usd) => {
  let calls = 0;
  async function embed(texts) {
    calls++;
    const vectors = texts.map((text) => ["account", "billing", "bug"].map((queue) => Number(queueOf(text) === queue)));
    return { vectors, usage: { inputTokens: 10 * texts.length, outputTokens: 0 } };
  }
  const embeddingModel = defineEmbeddingModel({ provider: "test", id: "meaning", batchSize: 96, price, embed });
  const task = ticketTask({ hard: 1, embeddingModel, dir: scratchFolder()() });
  const result = await chooseProgram([], task);
  expect([result.test.after, result.usdPer1000.after, result.usage.calls]).toEqual([1, usd, calls]);
  expect((await dryRunChoice([], task)).calls).toBe(calls);
  expect((await chooseProgram([], { ...task, offline: true })).usage.calls).toBe(0);
});

test("the cheapest choice that validation can't tell from the best is recommended, and each is saved", async () => {
  const dir = scratchFolder()();
  const models = [
    solver("large", { dollars: 10 }),
    solver("small", { dollars: 1 }),
    solver("tiny", { right: 0.4, dollars: 0.1 }),
  ];
  const result = await choose(models, { dir });
  expect(result.recommended).toBe("cascade to scripted:small");
  expect(named(result, "tiny").dropped).toContain("points behind");
  expect(named(result, "large").dropped).toContain("scripted:small costs less");
  expect(readFileSync(`${dir}/program.json`, "utf8")).toBe(
    readFileSync(`${dir}/cascade-to-scripted-small/program.json`, "utf8"),
  );

  // Each saved program scores and costs what the result says, though no cascade was run as a whole.
  const { test: data, metric } = ticketTask();
  const model = (spec) => models.find(({ id }) => spec.endsWith(id));
  for (const { folder, test: score, usdPer1000, interval } of result.choices) {
    const loaded = await loadProgram(`${dir}/${folder}/program.json`, { model });
    expect(await evaluate(loaded, { data, metric })).toMatchObject({ score, usdPer1000, interval });
  }
  const answers = await Promise.all(data.map(({ input }) => result.program(input)));
  const share = answers.filter(({ answeredBy }) => answeredBy === "classifier").length / data.length;
  expect(share).toBe(named(result, "to scripted:small").classifierShare);
  expect(share).toBeGreaterThan(0.5);
});

test("the splits are those of a run on one model, and the test rows' labels change no pick", async () => {
  const task = { data: tickets(200, { hard: 0.3 }), val: undefined, test: undefined, maxSteps: 0 };
  const inputs = ({ testRows }) => testRows.map(({ input }) => input);
  expect(inputs(await choose(pair(), task))).toEqual(inputs(await optimize(triageOn(solver("m")), ticketTask(task))));

  const test = ticketTask().test.map(({ input, target }) => ({ input, target: { queue: otherQueue(target.queue) } }));
  const picks = ({ recommended, choices }) => [recommended, choices.map(({ name, validation }) => [name, validation])];
  expect(picks(await choose(pair(), { test }))).toEqual(picks(await choose(pair())));
});

test("an unknown price is null and never the cheapest, also behind a cascade", async () => {
  const result = await choose([solver("mystery"), solver("priced", { dollars: 50 })]);
  expect(result.recommended).toBe("cascade to scripted:priced");
  expect(result.choices.filter(({ usdPer1000 }) => usdPer1000 === null).map(({ kind }) => kind)).toEqual([
    "model",
    "cascade",
  ]);
});

test("with no price at all, a cascade that saves calls is recommended over its own model", async () => {
  const result = await choose([solver("mystery")]);
  expect(result).toMatchObject({ recommended: "cascade to scripted:mystery", usdPer1000: { after: null } });
});

test("few validation rows don't get a poor choice recommended", async () => {
  const models = [solver("large", { dollars: 10 }), solver("poor", { right: 0.6, dollars: 1 })];
  // The classifier passes all of these rows, and can only guess at half of the others.
  const val = tickets(8, { name: "v" });
  const result = await choose(models, { hard: 0.5, val, maxSteps: 0 });
  expect(named(result, "classifier").validation).toBe(1);
  expect(named(result, "poor").validation).toBeLessThan(1);
  expect(result.recommended).toMatch(/large$/);
  expect(result.warnings.join()).toMatch(/classifier can't be recommended.*only 8 validation rows.*Add rows/);
});

test("when the budget has cut the validation rows, a choice asks for budget, and says on how few it ended a search", async () => {
  const models = [solver("large", { dollars: 10 }), solver("small", { dollars: 1 })];
  const result = await choose(models, { budget: { calls: 100 } });
  expect(result.warnings.join()).toContain("a rough one. Raise the budget");
  expect(named(result, "large").dropped).toContain(`to gain on the ${result.splits.val} validation rows`);
});

test("a choice that breaks a row that must pass is not recommended", async () => {
  const models = [solver("m", { dollars: 1 })];
  const mustPass = tickets(9, { hard: 1, name: "must" });
  expect((await choose(models, { hard: 0 })).recommended).toBe("classifier");
  expect((await choose(models, { hard: 0, mustPass })).recommended).not.toBe("classifier");
});

test("one guide is written, and serves every model", async () => {
  const optimizerModel = ruleWriter();
  const programs = [router({ id: "cheap", price: { input: 0.1, output: 0.1 } }), router({ id: "dear" })].map((model) =>
    routerOn(model),
  );
  const result = await chooseProgram(programs, houseRules({ optimizerModel, classifier: false }));
  expect(optimizerModel.requests).toHaveLength(1);
  expect(result.choices.map(({ name, test }) => [name, test])).toEqual([
    ["scripted:cheap", 1],
    ["scripted:dear", 1],
  ]);
  expect(result.candidates[1].summary).toBe("the instructions that were written for scripted:dear");
});

test("a strong model's demos are tried on the next before any of its own", async () => {
  const knows = (topic, { messages }) =>
    messages.slice(0, -1).some(({ content }) => `${content} `.includes(`on topic${topic} `));
  const programs = [router({ id: "cheap", knows, price: { input: 0.1, output: 0.1 } }), router({ id: "dear", knows })];
  const result = await chooseProgram(
    programs.map((model) => routerOn(model)),
    houseRules({ classifier: false }),
  );
  expect(result.candidates.find(({ kind }) => kind === "demos")).toMatchObject({
    summary: "the demos of scripted:dear",
    kept: true,
  });
});

test.each([
  ["the objective is macro-f1", { metric: macroF1("queue") }],
  ["are too few", { data: tickets(60, { hard: 0.3 }) }],
  ["not reliably right", { hard: 1 }],
  ["would never be asked", { hard: 0 }],
])("a cascade is declined: %s", async (reason, options) => {
  const result = await choose([solver("m", { dollars: 1 })], options);
  expect(result.declinedCascades).toEqual([{ model: "scripted:m", reason: expect.stringContaining(reason) }]);
  expect(result.choices.map(({ kind }) => kind)).toEqual(["model", "classifier"]);
});

test.each([{ calls: 60 }, { calls: 500 }, { usd: 0.05 }, { usd: 0.3 }])(
  "one budget of %o covers all models",
  async (budget) => {
    const models = pair();
    const result = await choose(models, { budget });
    expect(callsOf(models)).toBeLessThanOrEqual(budget.calls ?? Number.POSITIVE_INFINITY);
    expect(result.usage.usd).toBeLessThanOrEqual(budget.usd ?? Number.POSITIVE_INFINITY);
    expect(result.warnings.join()).not.toContain("ran out");
    const plan = await dryRunChoice(pair().map(triageOn), ticketTask({ budget }));
    expect(plan.calls).toBeLessThanOrEqual(budget.calls ?? Number.POSITIVE_INFINITY);
    expect(plan.usd).toBeLessThanOrEqual((budget.usd ?? Number.POSITIVE_INFINITY) + 1e-9);
  },
);

test("the first search leaves the second its share of the budget", async () => {
  const searched = [];
  function onEvent(event) {
    if (event.type === "candidate") searched.push(event.candidate.id);
  }
  await choose(pair(), { budget: { calls: 700 }, onEvent });
  expect(searched.filter((id) => id === 1)).toHaveLength(2);
});

test.each([undefined, { usd: 0.5 }])(
  "under the budget %o, a stopped run resumes and replays as an unbroken one",
  async (budget) => {
    const path = scratchFolder();
    const whole = pair();
    await choose(whole, { budget, dir: path("whole") });

    const [models, stop] = [pair(), new AbortController()];
    const onEvent = () => callsOf(models) >= callsOf(whole) / 2 && stop.abort(new Error("Enough."));
    const options = { budget, dir: path("broken") };
    await expect(choose(models, { ...options, onEvent, signal: stop.signal })).rejects.toThrow("Enough.");
    expect((await choose(pair(), options)).usage.calls).toBeLessThan(0.6 * callsOf(whole));
    const { choices, program } = await outcomeIn(path("whole"));
    expect(await outcomeIn(path("broken"))).toMatchObject({ choices, program, testLooks: 1 });

    const idle = pair();
    await choose(idle, { ...options, offline: true });
    expect([callsOf(idle), await outcomeIn(path("broken"))]).toMatchObject([0, { choices, program }]);
  },
);

test("a smaller budget keeps the folder's result, and other models or a lone run are refused", async () => {
  const dir = scratchFolder()();
  const first = await choose(pair(), { dir });
  const saved = await outcomeIn(dir);
  const again = await choose(pair(), { dir, budget: { calls: 60 } });
  expect(again.warnings.at(-1)).toContain("keeps its earlier result");
  expect([again.recommended, await outcomeIn(dir)]).toEqual([first.recommended, saved]);
  const { test: data, metric } = ticketTask();
  for (const { program, test: score } of again.choices)
    expect((await evaluate(program, { data, metric })).score).toBe(score);

  const changed = { code: "run_changed" };
  await expect(choose([pair()[0], solver("other")], { dir })).rejects.toMatchObject(changed);
  await expect(optimize(triageOn(pair()[0]), ticketTask({ dir }))).rejects.toMatchObject(changed);
});

test("a stopped run saves what each search has found", async () => {
  const [dir, stop] = [scratchFolder()(), new AbortController()];
  const onEvent = ({ candidate }) => candidate?.id === 1 && stop.abort(new Error("Enough."));
  const programs = [routerOn(router({ id: "first" })), routerOn(router({ id: "second" }))];
  await expect(
    chooseProgram(programs, houseRules({ dir, classifier: false, onEvent, signal: stop.signal })),
  ).rejects.toThrow("Enough.");
  const saved = await loadProgram(`${dir}/scripted-first/program.json`, { into: programs[0] });
  expect(saved.parameters.instructions.value).toContain("topic1 goes to");
});
