import { createRandom } from "@kit/core";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { tickets } from "../../test/simulation.js";
import { toRows } from "./example.js";
import { seenRows } from "./seen-rows.js";
import { splitRows } from "./split-rows.js";

const rows = (examples) => toRows(examples, "data");
const split = (given, seed = 0, warn = vi.fn()) =>
  splitRows(given, seenRows({ parameters: {} }, []), createRandom(seed), warn);
const sizes = (splits) => Object.values(splits).map(({ length }) => length);

test("every input is in exactly one split, once, and no split is empty", () => {
  fc.assert(
    fc.property(fc.integer(), fc.array(fc.tuple(fc.nat(30), fc.nat(20)), { maxLength: 80 }), (seed, pairs) => {
      const data = rows([...tickets(10), ...pairs.map(([input, target]) => ({ input, target }))]);
      const splits = Object.values(split({ data }, seed));
      const idsOf = (list) => list.map(({ id }) => id).sort();
      expect(idsOf(splits.flat())).toEqual([...new Set(idsOf(data))]);
      expect(Math.min(...sizes(splits))).toBeGreaterThan(0);
    }),
  );
});

test("labels keep their shares, and a label with one row is trained on", () => {
  const data = rows([...tickets(120), { input: "rare", target: "rare" }]);
  const { train, val, test } = split({ data }, 3);
  expect(train.map(({ input }) => input)).toContain("rare");
  for (const part of [val, test]) expect(part.filter(({ target }) => target.queue === "bug")).toHaveLength(10);
});

test("large data gives its surplus to training", () => {
  expect(sizes(split({ data: rows(tickets(2000)) }))).toEqual([1600, 100, 300]);
});

test("a training row that is also a test row is left out, with a warning", () => {
  const warn = vi.fn();
  expect(sizes(split({ data: rows(tickets(33)), test: rows(tickets(3)) }, 0, warn))).toEqual([20, 10, 3]);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("3 of 33 training rows"));
});

test("an input with several targets gets the commonest, with a warning", () => {
  const [warn, disputed] = [vi.fn(), ["a", "b", "b"].map((target) => ({ input: "which?", target }))];
  const all = Object.values(split({ data: rows([...tickets(12), ...disputed]) }, 0, warn)).flat();
  expect(all.filter(({ input }) => input === "which?")).toMatchObject([{ target: "b" }]);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("1 of the inputs have several targets"));
});

test.each([
  [
    "My card was charged twice for the same order last week",
    "my card was charged twice for the same order, last week!",
    1,
  ],
  [
    "先週の同じ注文でカードに二回請求されましたので確認してください",
    "先週の同じ注文でカードに二回請求されましたので確認してくださいね",
    1,
  ],
  ["My card was charged twice for the same order last week", "My card was stolen last week", 0],
])("%s in training, and %s in the test: %i warnings", (trained, tested, count) => {
  const [warn, one] = [vi.fn(), (input) => rows([{ input, target: "billing" }])];
  split({ data: one(trained), val: rows(tickets(3)), test: one(tested) }, 0, warn);
  expect(warn.mock.calls.flat()).toEqual(Array(count).fill(expect.stringContaining("1 of the 1 test rows")));
});
