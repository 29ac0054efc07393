import { createRandom } from "@kit/core";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { tickets } from "../../test/simulation.js";
import { toRows } from "./example.js";
import { splitRows } from "./split-rows.js";

const rows = (examples) => toRows(examples, "data");
const sizes = (splits) => Object.values(splits).map(({ length }) => length);

test("no row is lost, no split is empty, and duplicates never straddle", () => {
  fc.assert(
    fc.property(fc.integer(), fc.array(fc.tuple(fc.nat(30), fc.nat(20)), { maxLength: 80 }), (seed, pairs) => {
      const data = rows([...tickets(10), ...pairs.map(([input, target]) => ({ input, target }))]);
      const splits = Object.values(splitRows({ data }, createRandom(seed), vi.fn()));
      const ids = splits.flatMap((split) => [...new Set(split.map(({ id }) => id))]);
      expect(new Set(splits.flat())).toEqual(new Set(data));
      expect(new Set(ids).size).toBe(ids.length);
      expect(Math.min(...sizes(splits))).toBeGreaterThan(0);
    }),
  );
});

test("labels keep their shares, and a label with one row is trained on", () => {
  const data = rows([...tickets(120), { input: "rare", target: "rare" }]);
  const { train, val, test } = splitRows({ data }, createRandom(3), vi.fn());
  expect(train.map(({ input }) => input)).toContain("rare");
  for (const split of [val, test]) expect(split.filter(({ target }) => target.queue === "bug")).toHaveLength(10);
});

test("large data gives its surplus to training", () => {
  expect(sizes(splitRows({ data: rows(tickets(2000)) }, createRandom(0), vi.fn()))).toEqual([1600, 100, 300]);
});

test("a training row that is also a test row is left out, with a warning", () => {
  const warn = vi.fn();
  expect(sizes(splitRows({ data: rows(tickets(33)), test: rows(tickets(3)) }, createRandom(0), warn))).toEqual([
    20, 10, 3,
  ]);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("3 of 33 training rows"));
});
