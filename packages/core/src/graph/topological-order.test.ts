import { expect, test } from "vitest";
import { topologicalOrder } from "./topological-order.js";

test("a shared dependency comes once, before its users", () => {
  const graph = { d: ["b", "c"], b: ["a"], c: ["a"], a: [] };
  expect(topologicalOrder(["d"], (node) => graph[node])).toEqual(["a", "b", "c", "d"]);
});

test("depth is no limit", () => {
  expect(topologicalOrder([100_000], (node) => (node > 0 ? [node - 1] : []))).toHaveLength(100_001);
});

test("a cycle is an error", () => {
  expect(() => topologicalOrder([0], (node) => [(node + 1) % 3])).toThrow("cycle");
});
