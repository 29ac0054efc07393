import { writeFileSync } from "node:fs";
import { defineModel, textOf } from "@kit/models";
import { scratchFolder } from "@kit/test-support";
import { dryRun, evaluate, optimize } from "@kit/trainer";
import { describe, expect, test } from "vitest";
import { inferTask } from "./infer-task.js";

const rowsOf = (make, count = 60) =>
  Array.from({ length: count }, (_, n) => ({ input: { text: `case ${n}` }, target: { a: make(n) } }));

async function infer(rows, options) {
  const warnings = [];
  const task = await inferTask(rows, { ...options, onWarning: (message) => warnings.push(message) });
  return { ...task, warnings: warnings.join("\n") };
}

/** A simulated model that gives `answer(n)` for the input `case n`. */
function modelOf(answer, requests = []) {
  async function generate(request) {
    requests.push(request);
    const n = Number(/case (\d+)/.exec(textOf(request.messages.at(-1)))?.[1]);
    return { text: JSON.stringify(answer(n)), finishReason: "stop", usage: { inputTokens: 1, outputTokens: 1 } };
  }
  return defineModel({ provider: "test", id: "simulated", generate });
}

const scoreOf = async ({ program, data, metric }, answer) =>
  (await evaluate(program({ model: modelOf(answer) }), { data, metric })).score;
const pick = (values) => (n) => values[n % values.length];
const TAGS = ["fee; card", "card", "loan; fee", "card; loan", "fee"];

describe.each([
  ["words that repeat", pick(["b", "a", "c"]), { kind: "label", labels: ["a", "b", "c"] }],
  ["ratings", (n) => `${n % 5}`, { kind: "label" }],
  ["booleans", (n) => n % 2 === 0, { kind: "label", labels: ["false", "true"] }],
  ["labels with a comma", pick(["Austin, TX", "Dallas, TX", "Paris, France"]), { kind: "label" }],
  ["paths of labels", pick(["cards|lost", "cards|late", "loans|late", "loans"]), { kind: "label" }],
  ["a list of labels", (n) => pick(TAGS)(n).split("; "), { kind: "labels", labels: ["card", "fee", "loan"] }],
  ["labels between semicolons", pick(TAGS), { kind: "labels", labels: ["card", "fee", "loan"] }],
  ["lists as Python prints them", (n) => `['${pick(TAGS)(n).replace("; ", "', '")}']`, { kind: "labels" }],
  ["lists of label ids", pick(["2,10", "2,1", "2", "10", "1,10"]), { kind: "labels", labels: ["1", "10", "2"] }],
  ["counts", (n) => `${n % 18}`, { kind: "number" }],
  ["numbers with gaps", (n) => (n % 3 ? `${n}.5` : ""), { kind: "number", nullable: true }],
  ["prices", (n) => `${n % 2 ? "-" : ""}$1,${100 + n}.50`, { kind: "number", unit: "$" }],
  ["a few prices", pick(["$3.50", "$4.00", "$12.25"]), { kind: "number", unit: "$" }],
  ["amounts in two units", (n) => `${n + 1} ${n % 2 ? "mg" : "g"}`, { kind: "amount" }],
  ["worked answers", (n) => `Add them up to get ${n}.\n#### ${n + 1}`, { kind: "number", worked: true }],
  ["dates", (n) => `2026-03-1${n % 5}`, { kind: "date", form: "YYYY-MM-DD" }],
  ["dates with the day first", (n) => `${(n % 28) + 1}/03/2026`, { kind: "date", dayFirst: true }],
  ["times", (n) => `${(n % 11) + 1}:30 pm`, { kind: "date", form: "HH:MM" }],
  ["order lines", (n) => JSON.stringify([{ sku: `A${n}`, qty: n + 1 }]), { kind: "structure" }],
  [
    "sparse fields",
    (n) => ({ day: n % 4 ? null : `2026-01-${10 + (n % 20)}`, kids: n % 5 ? null : n }),
    { kind: "structure" },
  ],
  ["lists of names", (n) => [`Ann ${n}`, `Bo ${n}`], { kind: "structure" }],
  ["order numbers in a few rows", (n) => (n % 4 ? "" : `ORD-${n}`), { kind: "text", nullable: true }],
  ["codes with zeros in front", (n) => `00${n}`, { kind: "text", long: false }],
  ["long ids", (n) => `1234567890123456${n}`, { kind: "text" }],
])("%s", (_name, make, kind) => {
  test("a perfect model scores 100%, and a constant one little or with a warning", async () => {
    const task = await infer(rowsOf(make));
    expect(task.targets.a).toMatchObject(kind);
    expect(await scoreOf(task, (n) => task.data[n].target)).toBe(1);
    const constant = await scoreOf(task, () => task.commonest.answer);
    expect(constant).toBeCloseTo(task.commonest.score, 10);
    expect(constant < 0.6 || task.warnings.includes("shows any skill")).toBe(true);
  });
});

test.each([
  ["ratings", (n) => `${n % 5}`, "number", "number"],
  ["codes", (n) => `${n % 18}`, "exact", "label"],
  ["tags that never share a row", pick(["a", "b"]), "set", "labels"],
])("a named metric settles what %s are", async (_name, make, metric, kind) => {
  expect((await infer(rowsOf(make), { metric })).targets.a.kind).toBe(kind);
});

test.each([
  [
    ["-$10.50", "($1,200.50)", "$3"],
    [-10.5, -1200.5, 3],
  ],
  [
    ["1.200,50 €", "3,5 €", "1.200 €"],
    [1200.5, 3.5, 1200],
  ],
  [
    ["12%", "0.5 %", "100%"],
    [12, 0.5, 100],
  ],
  [
    ["4", "n/a", "7"],
    [4, null, 7],
  ],
  [
    ["March 5, 2026", "6 Mar 2026", "2026/3/7"],
    ["2026-03-05", "2026-03-06", "2026-03-07"],
  ],
  [
    ["03/04/2026", "12/31/2026", "1/2/2026"],
    ["2026-03-04", "2026-12-31", "2026-01-02"],
  ],
])("%j are read by value", async (cells, values) => {
  expect((await infer(rowsOf(pick(cells), 3))).data.map(({ target }) => target.a)).toEqual(values);
});

test("order counts for nothing in labels, items and keys, and dates may be written in any form", async () => {
  const tags = await infer(rowsOf(pick(TAGS)));
  expect(await scoreOf(tags, (n) => ({ a: tags.data[n].target.a.toReversed() }))).toBe(1);
  const orders = await infer(
    rowsOf((n) => [
      { sku: `A${n}`, qty: 1 },
      { sku: "B", qty: n },
    ]),
  );
  expect(
    await scoreOf(orders, (n) => ({
      a: [
        { qty: n, sku: "B" },
        { qty: 1, sku: `A${n}` },
      ],
    })),
  ).toBe(1);
  const dates = await infer(rowsOf((n) => `2026-03-${10 + (n % 9)}`));
  expect(await scoreOf(dates, (n) => ({ a: `${10 + (n % 9)} March 2026` }))).toBe(1);
});

test("a wrong unit, a wrong final number and an unsorted list score nothing", async () => {
  const doses = await infer(rowsOf((n) => `${n + 1} ${n % 2 ? "mg" : "g"}`));
  expect(await scoreOf(doses, (n) => ({ a: `${n + 1}${n % 2 ? "mg" : "g"}` }))).toBe(1);
  expect(await scoreOf(doses, (n) => ({ a: `${n + 1} kg` }))).toBe(0);
  const worked = await infer(rowsOf((n) => `There are ${n} and one more.\n#### ${n + 1}`));
  expect(await scoreOf(worked, (n) => ({ a: n }))).toBe(0);

  const words = (n) => ["pear", `w${n}`, "apple", "fig", "date", "kiwi"];
  for (const write of [(list) => list.join(" "), (list) => list]) {
    const rows = rowsOf((n) => write(words(n).sort()));
    const sorting = await infer(
      rows.map(({ target }, n) => ({ input: { text: `case ${n}. Sort: ${words(n).join(" ")}` }, target })),
    );
    expect(await scoreOf(sorting, (n) => ({ a: write(words(n)) }))).toBe(0);
    expect(await scoreOf(sorting, (n) => rows[n].target)).toBe(1);
  }
});

test("agreeing on empty fields earns nothing, over several targets too", async () => {
  const rows = rowsOf(() => "").map(({ input }, n) => ({
    input,
    target: { order: n % 4 ? "" : `ORD-${n}`, sum: n % 5 ? "" : `${n}.5` },
  }));
  const task = await infer(rows);
  expect(JSON.stringify(task.schema)).not.toContain("ORD");
  expect(await scoreOf(task, () => ({ order: null, sum: null }))).toBe(0);
});

test("a rare label brings macro-F1, unless accuracy must be kept", async () => {
  const rows = rowsOf((n) => (n % 20 ? "fine" : "fraud"), 200);
  expect(await infer(rows)).toMatchObject({
    metricName: "macro-f1",
    warnings: expect.stringContaining('5% of the rows have the a "fraud"'),
  });
  const kept = await infer(rows, { keepAccuracy: true });
  expect(kept.metricName).toBe("exact match");
  expect(kept.warnings).toMatch(/--metric macro-f1[\s\S]*would score 95.0%/);
});

test.each([
  ["f1 on labels", pick(["a", "b"]), { metric: "f1" }, "--metric macro-f1"],
  ["a word among numbers", (n) => (n ? `${n}` : "about ten"), {}, '"about ten" is no number'],
  ["dates in doubt", (n) => `${(n % 12) + 1}/03/2026`, {}, "whether the day or the month comes first"],
  ["criteria", (n) => `The reply should mention order ${n} and apologise.`, {}, "--rubric"],
  ["one answer", () => "yes", {}, "always gives it scores 100%"],
])("%s gets a warning", async (_name, make, options, warning) => {
  expect((await infer(rowsOf(make), options)).warnings).toContain(warning);
});

test("the same rubric in every row is refused, and never becomes a demo once a judge scores", async () => {
  const rows = rowsOf(() => "Be polite, brief and name the next step.");
  await expect(infer(rows)).rejects.toThrow("--rubric");

  const [requests, rulings] = [[], []];
  const task = await infer(rows, {
    metric: "judge",
    judge: modelOf(() => ({ explanation: "Curt.", score: 0.5 }), rulings),
  });
  await optimize(task.program({ model: modelOf(() => ({ reply: "No." }), requests) }), { ...task, maxSteps: 1 });
  expect(JSON.stringify(rulings[0].messages)).toMatch(/what a good answer[\s\S]*Be polite/);
  expect(
    requests
      .flatMap(({ messages }) => messages)
      .filter(({ role, content }) => role === "assistant" && content.includes("polite")),
  ).toEqual([]);
});

test.each([
  ["solution", (n) => `Twice ${n} is ${2 * n}.`, (n) => `${2 * n}`, true],
  ["label_id", (n) => `${n % 3}`, pick(["bug", "billing", "account"]), true],
  ["note", (n) => `Filed under ${pick(["bug", "billing"])(n)} on day ${n}`, pick(["bug", "billing"]), true],
  ["passage", (n) => `The winner was Ann ${n}, by far.`, (n) => `Ann ${n}`, false],
  ["options", (n) => `${n}: bug or billing?`, pick(["bug", "billing"]), false],
])("an input %s gives the answer away", async (column, cell, make, leaks) => {
  const { warnings } = await infer(
    rowsOf(make).map(({ target }, n) => ({
      input: { text: `What of ${n}th? Say.${n % 7}`, [column]: cell(n) },
      target,
    })),
  );
  expect(warnings.includes(`The input ${column} seems`) && warnings.includes("--input text.")).toBe(leaks);
});

test.each([0, 1, 2, 3])("every label and field that the schema names is in a training row (seed %i)", async (seed) => {
  const rows = rowsOf((n) => ["common", `tag${n % 3}`, ...(n % 10 ? [] : [`rare${n}`])], 120);
  const withFields = rows.map(({ input, target }, n) => ({
    input,
    target: { ...target, b: { id: n, ...(n % 15 ? {} : { [`key${n}`]: 1 }) } },
  }));
  const task = await infer(withFields);
  const shown = [];
  const spy = {
    kind: "demos",
    propose: async ({ examples: train }) => void shown.push(...train.map(({ target }) => target)),
  };
  await optimize(task.program({ model: modelOf(() => ({ a: [], b: { id: -1 } })) }), {
    ...task,
    optimizers: [spy],
    seed,
  });
  const named = JSON.stringify(task.schema).match(/"(rare|key)\d+"/g);
  expect(named).toHaveLength(20);
  expect(named.filter((word) => !JSON.stringify(shown).includes(word))).toEqual([]);
});

test("a schema overrides what the values suggest, and must have each target", async () => {
  const schema = {
    type: "object",
    properties: { why: { type: "string" }, a: { type: "array", items: { $ref: "#/$defs/tag" } } },
    required: ["a"],
    $defs: { tag: { enum: ["Fee", "Card", "Other"] } },
  };
  const task = await infer(rowsOf(pick(["fee", "card", "loan"])), { schema });
  expect(task.schema).toEqual(schema);
  expect(task.data[0].target).toEqual({ a: ["Fee"] });
  expect(task.warnings).toContain("20 rows that can't pass");
  await expect(infer(rowsOf(String), { schema: { type: "array" } })).rejects.toThrow("a property for each target (a)");
});

test("further rows are read alike, and add no label", async () => {
  const task = await infer(rowsOf(pick(TAGS)));
  expect(await task.read(rowsOf(() => "new; fee", 1))).toEqual([
    { input: { text: "case 0" }, target: { a: ["new", "fee"] } },
  ]);
  expect(JSON.stringify(task.schema)).not.toContain("new");
});

test("a placeholder may have a column's dots and spaces", async () => {
  const rows = rowsOf(pick(["x", "y"])).map(({ input, target }) => ({ input: { "in.put text": input.text }, target }));
  const requests = [];
  const program = (await infer(rows)).program({
    model: modelOf(() => ({ a: "x" }), requests),
    instructions: "See {{in.put text}}!",
  });
  await program(rows[0].input);
  expect(requests[0].messages.at(-1).content).toBe("See case 0!");
});

test("a column of paths becomes images, and only images are ever read into a request", async () => {
  const path = scratchFolder({ "notes.png": "a secret" });
  const png = (n) => Buffer.from(`89504e470d0a1a0a${n.toString(16).padStart(2, "0")}`, "hex");
  const rows = rowsOf(pick(["cat", "dog"]), 20).map(({ target }, n) => ({ input: { photo: `${n}.png` }, target }));
  expect((await infer(rows, { folder: path() })).warnings).toContain("No such file");

  for (const n of rows.keys()) writeFileSync(path(`${n}.png`), png(n));
  const task = await infer(rows, { folder: path() });
  expect(task.data[3].input.photo).toBe(`data:image/png;base64,${png(3).toString("base64")}`);
  expect((await dryRun(task.program({ model: modelOf(() => ({})) }), task)).splits.train).toBe(10);
  await expect(task.read([{ input: { photo: "notes.png" } }])).rejects.toThrow("is not a PNG");
  await expect(task.read([{ input: { photo: "gone.png" } }])).rejects.toThrow("gone.png");
});

test.each([
  [["0,500 kg", "1,250 kg", "2,125 kg"], {}, [0.5, 1.25, 2.125]],
  [["0.659 €", "1.759 €", "1.899 €"], {}, [0.659, 1.759, 1.899]],
  [["1,250 kg", "2,125 kg", "3 kg"], { decimal: "," }, [1.25, 2.125, 3]],
  [["1,5 kg", "200 g", "2,25 kg"], {}, ["1.5 kg", "200 g", "2.25 kg"]],
  [["2万円", "500円", "1,200円"], {}, [20000, 500, 1200]],
  [["+49301234001", "+49301234002", "+4420712340"], {}, ["+49301234001", "+49301234002", "+4420712340"]],
  [["2. Mai 2024", "3 de enero de 2024", "2024. 2. 2."], {}, ["2024-05-02", "2024-01-03", "2024-02-02"]],
  [["28/04/24", "-", "1/2/99"], {}, ["2024-04-28", null, "1999-02-01"]],
  [["1/2/2024", "3/4/2024", "5/6/2024"], { dates: "month-first" }, ["2024-01-02", "2024-03-04", "2024-05-06"]],
  [["Yes", "N", "y"], {}, [true, false, true]],
  [["価格、対応", "対応", "返金、価格"], {}, [["価格", "対応"], ["対応"], ["返金", "価格"]]],
  [["#bug #price", "#price", "#ux #bug"], {}, [["#bug", "#price"], ["#price"], ["#ux", "#bug"]]],
])("local forms such as %j are read right", async (cells, options, values) => {
  const { data } = await infer(rowsOf(pick(cells), 12), options);
  expect(data.slice(0, 3).map(({ target }) => target.a)).toEqual(values);
});

test("a mark or an order that no value shows gets a warning, and --metric date refuses what is no date", async () => {
  expect((await infer(rowsOf((n) => `${n + 1},250 kg`))).warnings).toContain('"1,250 kg" is read as 1250');
  await expect(
    infer(
      rowsOf((n) => `${(n % 12) + 1}/3/2024`),
      { metric: "date" },
    ),
  ).rejects.toThrow("--dates");
});

test("dates and amounts inside objects are read by value, with a schema too", async () => {
  const rows = rowsOf((n) => ({
    day: `01.03.${2000 + n}`,
    lines: [{ total: `1.${200 + n},50 €`, zip: `${10000 + n}` }],
  }));
  const task = await infer(rows);
  expect(task.data[0].target.a).toEqual({ day: "2000-03-01", lines: [{ total: 1200.5, zip: "10000" }] });
  expect((await infer(rows, { schema: task.schema })).data).toEqual(task.data);
  expect(await scoreOf(task, (n) => task.data[n].target)).toBe(1);
});
