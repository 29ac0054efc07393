import fc from "fast-check";
import { expect, test } from "vitest";
import { cosineSimilarity } from "./cosine-similarity.js";
import { meanVector } from "./mean-vector.js";
import { nearestNeighbors } from "./nearest-neighbors.js";

test("cosine and mean", () => {
  expect(cosineSimilarity([3, 4], [4, 3])).toBe(24 / 25);
  expect(cosineSimilarity([1, 0], [-5, 0])).toBe(-1);
  expect(cosineSimilarity([0, 0], [1, 2])).toBe(0);
  expect(meanVector([[1, 2], Float32Array.of(3, 8)])).toEqual([2, 5]);
});

test("vectors that can't be compared are errors", () => {
  expect(() => cosineSimilarity([1], [1, 2])).toThrow("Vectors of 1 and 2 numbers");
  expect(() => cosineSimilarity([Number.NaN], [1])).toThrow("not a finite number");
  expect(() => meanVector([[1], [1, 2]])).toThrow("Vectors of 1 and 2 numbers");
  expect(() => meanVector([])).toThrow("at least one");
});

test("the nearest neighbours are the head of a full stable sort", () => {
  const vector = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(vector, fc.array(vector, { maxLength: 60, size: "max" }), fc.nat(8), (query, vectors, limit) => {
      const all = vectors.map((each, index) => ({ index, score: cosineSimilarity(query, each) }));
      expect(nearestNeighbors(query, vectors, { limit })).toEqual(
        all.sort((a, b) => b.score - a.score).slice(0, limit),
      );
    }),
  );
});
