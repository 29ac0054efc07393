import { expect, test } from "vitest";
import { targetKinds } from "./target-kinds.js";

const column = (make) => Array.from({ length: 60 }, (_, n) => ({ input: {}, target: { a: String(make(n)) } }));

test.each([
  ["words that repeat", (n) => ["b", "a"][n % 2], undefined, { kind: "label", labels: ["a", "b"] }],
  ["ratings", (n) => n % 5, undefined, { kind: "label" }],
  ["ratings, scored as numbers", (n) => n % 5, "number", { kind: "number" }],
  ["counts", (n) => n % 18, undefined, { kind: "number" }],
  ["codes, scored exactly", (n) => n % 18, "exact", { kind: "label" }],
  ["codes with zeros in front", (n) => `00${n}`, undefined, { kind: "text", long: false }],
  ["long ids", (n) => `1234567890123456${n}`, undefined, { kind: "text" }],
  ["sentences", (n) => `this is the summary of ${n}`, undefined, { kind: "text", long: true }],
])("%s", (_name, make, metric, kind) => {
  expect(targetKinds(column(make), metric).a).toMatchObject(kind);
});
