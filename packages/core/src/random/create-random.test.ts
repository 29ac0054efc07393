import fc from "fast-check";
import { expect, test } from "vitest";
import { createRandom } from "./create-random.js";

test("a shuffle is a permutation that follows from the seed", () => {
  fc.assert(
    fc.property(fc.integer(), fc.array(fc.integer()), (seed, items) => {
      const shuffled = createRandom(seed).shuffle(items);
      expect(shuffled).toEqual(createRandom(seed).shuffle(items));
      expect(shuffled.toSorted()).toEqual(items.toSorted());
    }),
  );
});

test("a fork depends on its label and not on earlier draws", () => {
  const used = createRandom(1);
  used.next();
  expect(used.fork("a").next()).toBe(createRandom(1).fork("a").next());
  expect(used.fork("a").next()).not.toBe(used.fork("b").next());
});

test("first picks follow the weights, across neighbouring seeds", () => {
  const picks = Array.from({ length: 2000 }, (_, seed) => createRandom(seed).pick([0, 1, 3], (weight) => weight));
  expect(picks).not.toContain(0);
  expect(picks.filter((pick) => pick === 3).length / picks.length).toBeCloseTo(0.75, 1);
});
