import fc from "fast-check";
import { expect, test } from "vitest";
import { fieldMatch } from "../index.js";

const items = [
  { sku: "A0", qty: 1 },
  { sku: "B1", qty: 2 },
];
const order = { buyer: { name: "Ada", phone: null }, note: null, items };
const verdict = (output, target = order) =>
  fieldMatch("order")({ output: { order: output }, target: { order: target } }, {});

test("order, letter case, empty fields and JSON text make no difference", () => {
  const answer = { items: items.toReversed(), buyer: { name: "ADA" }, note: "" };
  expect(verdict(answer)).toBe(1);
  expect(verdict(answer, JSON.stringify(order))).toBe(1);
});

test("feedback names the path of each wrong, missing and extra value", () => {
  expect(verdict({ note: "rush", items: [{ sku: "B1", qty: 3 }, items[0]] })).toEqual({
    score: 0.6,
    feedback:
      'order.buyer.name should be "Ada", but was missing. order.note has "rush", which should not be there. ' +
      'order.items[1].qty should be "2", but was "3".',
  });
});

test("a repeated item and an invented field are mistakes, and zero and false are values", () => {
  expect(verdict(["a", "a"], ["a"]).score).toBeCloseTo(2 / 3);
  expect(fieldMatch()({ output: { a: 1, b: 2 }, target: { a: 1 } }, {}).score).toBeCloseTo(2 / 3);
  expect(verdict({}, { count: 0, paid: false }).score).toBe(0);
  expect(verdict("I can't tell.").score).toBe(0);
});

test("an empty answer earns nothing, in one row or over rows that are mostly empty", () => {
  const blank = { buyer: { name: null, phone: null }, note: null, items: [] };
  expect(verdict(blank).score).toBe(0);
  expect(verdict(blank, blank)).toBe(1);

  const { objective } = fieldMatch();
  const targets = [blank, blank, blank, order];
  expect(objective.score(targets.map((target) => ({ target, output: blank })))).toBe(0);
  expect(objective.score(targets.map((target) => ({ target, output: target })))).toBe(1);
  expect(objective.score([{ target: blank, error: "It failed." }])).toBe(0);
});

test("any value matches itself with its lists reversed", () => {
  const reversed = (value) =>
    JSON.parse(JSON.stringify(value), (_key, item) => (Array.isArray(item) ? item.toReversed() : item));
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 3 }), (value) => {
      expect(verdict(reversed(value), value)).toBe(1);
    }),
    { seed: 1 },
  );
});
