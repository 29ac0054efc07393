import { expect, test } from "vitest";
import { breakdownOf } from "./breakdown.js";
import { fieldMatch } from "./field-match.js";
import { macroF1 } from "./label-metrics.js";

const rowsOf = (...pairs) => pairs.map(([target, output]) => ({ target, output }));
const table = ({ parts }) => parts.map(({ name, rows, precision, recall }) => [name, rows, precision, recall]);

test("each class has its rows, precision and recall, and their F1 scores average to the macro-F1", () => {
  const pairs = [["fine", "fine"], ["fine", "fine"], ["fine", "fraud"], ["fine", "odd"], ["fraud", "fraud"], ["fraud"]];
  const rows = rowsOf(...pairs.map((labels) => labels.map((queue) => ({ queue }))));
  const breakdown = breakdownOf(rows);
  expect(breakdown).toMatchObject({ kind: "label", exactlyRight: 0.5 });
  expect(table(breakdown)).toEqual([
    ["fine", 4, 1, 0.5],
    ["fraud", 2, 0.5, 0.5],
    ["odd", 0, 0, 0],
  ]);
  expect((breakdown.parts[0].f1 + breakdown.parts[1].f1) / 2).toBeCloseTo(macroF1("queue").objective.score(rows));
});

test("a typed answer in an object counts as the label that the targets spell", () => {
  const pairs = [
    ["TRUE", true],
    ["TRUE", false],
    ["FALSE", false],
    ["FALSE", false],
  ];
  const rows = rowsOf(...pairs.map(([target, spam]) => [target, { why: "So.", spam }]));
  expect(table(breakdownOf(rows))).toEqual([
    ["FALSE", 2, 2 / 3, 1],
    ["TRUE", 2, 1, 0.5],
  ]);
});

test.each([
  ["lists", (labels) => labels],
  ["JSON text", JSON.stringify],
  ["text with semicolons", (labels) => labels.join("; ")],
  ["text with commas", (labels) => labels.join(", ")],
])("labels in %s are compared as sets, and a failed row is never right", (_name, write) => {
  const pairs = [
    [
      ["fee", "card"],
      ["Card", "fee"],
    ],
    [["fee"], ["fee", "card"]],
    [[], []],
    [[], undefined],
  ];
  const breakdown = breakdownOf(
    rowsOf(...pairs.map(([tags, given]) => [{ tags: write(tags) }, given && { tags: given }])),
  );
  expect(breakdown).toMatchObject({ kind: "labels", exactlyRight: 0.5 });
  expect(table(breakdown)).toEqual([
    ["fee", 2, 1, 1],
    ["card", 1, 0.5, 1],
  ]);
});

test("fields have nested paths, items match in any order, and a row is right when fieldMatch says so", () => {
  const target = {
    to: { city: "Leeds" },
    items: [
      { sku: "A", qty: 1 },
      { sku: "B", qty: 2 },
    ],
    note: null,
  };
  const rows = rowsOf(
    [target, { to: { city: "leeds" }, items: target.items.toReversed() }],
    [target, { items: [{ sku: "B", qty: 3 }], note: "Hi" }],
  );
  const breakdown = breakdownOf(rows);
  expect(table(breakdown)).toEqual([
    ["items[].qty", 2, 2 / 3, 0.5],
    ["items[].sku", 2, 1, 0.75],
    ["to.city", 2, 1, 0.5],
    ["note", 0, 0, 0],
  ]);
  expect(breakdown.rows.map(({ isRight }) => isRight)).toEqual(rows.map((row) => fieldMatch()(row) === 1));
});

test("a field that only explains the answer is no mistake, and a bare list is found in its object", () => {
  expect(
    breakdownOf(
      rowsOf([
        { a: "1", b: "x" },
        { a: 1, b: "x", why: "So." },
      ]),
    ).exactlyRight,
  ).toBe(1);
  expect(table(breakdownOf(rowsOf([[{ sku: "A" }], { items: [{ sku: "A" }] }])))).toEqual([["[].sku", 1, 1, 1]]);
});

test.each([
  ["free text", ["It rains; take a coat.", "The shop is shut.", "Ask again.", "No; never."], undefined],
  ["numbers that repeat", [3, 3, 3, 4, 4, 1], undefined],
  ["amounts", ["$3.50", "$3.50", "$3.50", "-$1"], undefined],
  ["no targets", [undefined, undefined], undefined],
  ["no rows", [], undefined],
  ["0 and 1", [0, 1, 1, 0], "label"],
  ["names that don't repeat", ["card_lost", "card_arrival", "top_up"], "label"],
  ["lists of names", [["Ada", "Bo"], ["Cy"]], "fields"],
])("the kind of task is told from %s", (_name, targets, kind) => {
  expect(breakdownOf(targets.map((target) => ({ target, output: target })))?.kind).toBe(kind);
});
