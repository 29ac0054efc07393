import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { coverage, WORLDS } from "../../test/label-simulation.js";
import { balancedAccuracy, labelF1, labelPrecision, labelRecall, macroF1 } from "../index.js";

// `npm run bench -- objectives --write` writes this file. Each character is a row's label, and ? is no answer.
const SCIKIT_LEARN = JSON.parse(readFileSync(new URL("fixtures/scikit-learn.json", import.meta.url), "utf8"));

const rowsOf = (wanted, given) =>
  [...wanted].map((label, n) => ({ target: { tag: label }, output: given[n] === "?" ? undefined : { tag: given[n] } }));

test.each(SCIKIT_LEARN)("the scores of case %# are scikit-learn's", ({ wanted, given, scores }) => {
  const metrics = [
    macroF1("tag"),
    balancedAccuracy(),
    labelPrecision("tag", "b"),
    labelRecall("tag", "b"),
    labelF1("tag", "b"),
  ];
  const ours = metrics.map(({ objective }) => [
    objective.name,
    expect.closeTo(objective.score(rowsOf(wanted, given)), 12),
  ]);
  expect(scores).toEqual(Object.fromEntries(ours));
});

test("labels are compared as an exact match compares them, and a failed row has no answer", () => {
  const rows = [
    { target: "true", output: true },
    { target: "true", output: true, error: new Error("No.") },
  ];
  expect(labelRecall(undefined, true).objective.score(rows)).toBe(0.5);
});

test("a target of several fields needs one named, and one label's score needs the label", () => {
  expect(() => macroF1().objective.check([{ a: 1, b: 2 }], "rows")).toThrow("the target has: a, b");
  expect(() => labelF1("fraud")).toThrow("needs a field and a label");
});

test("the interval doesn't depend on the order of the rows, and five rare rows are no certainty", () => {
  const { compare, interval } = macroF1().objective;
  const wanted = "a".repeat(95) + "b".repeat(5);
  const [before, after] = [rowsOf(wanted, "a".repeat(100)), rowsOf(wanted, wanted)];
  expect(compare(before.toReversed(), after.toReversed())).toEqual(compare(before, after));
  expect(interval(after)).toEqual({ low: expect.closeTo(0.85, 1), high: 1 });
  expect(compare(before, after).low).toBeGreaterThan(0);
  expect(compare(after, after).low).toBeLessThan(0);
});

test.each(["5% rare, no gain", "5% rare, a gain", "5% rare, never found before"])(
  "in a simulation of 100 rows with %s, the intervals of macro-F1 hold the truth",
  (name) => {
    const shares = coverage(macroF1().objective, WORLDS[name], 100);
    expect(Math.min(shares.gain, shares.score)).toBeGreaterThan(0.92);
    expect(shares.overstated).toBeLessThan(0.04);
  },
);

test("a typed answer is the label that spells it", () => {
  const rows = [
    ["TRUE", true],
    ["TRUE", true],
    ["FALSE", false],
    ["FALSE", true],
  ].map(([target, output]) => ({ target, output, score: 0 }));
  expect(labelPrecision(undefined, "TRUE").objective.score(rows)).toBe(2 / 3);
});
