import fc from "fast-check";
import { expect, test } from "vitest";
import { parsePartialJson } from "./parse-partial-json.js";

test.each([
  ["", undefined],
  ["Sure, here", undefined],
  ['<think>{"n":1}', undefined],
  ["{", {}],
  ['{"na', {}],
  ['{"name":', {}],
  ['{"name":"Ada ', { name: "Ada " }],
  ['{"name":"a\\u00', { name: "a" }],
  ['{"name":"a\\ud83d', { name: "a" }],
  ['{"xs":[1,2', { xs: [1] }],
  ['{"a":tr', {}],
  ['<think>{"n":1}</think>As in [3]:\n```json\n{"a":[{"b":"c', { a: [{ b: "c" }] }],
  ['```json\n{"a":1}\n```', { a: 1 }],
  ['{"id":12345678901234567891,', { id: "12345678901234567891" }],
  ['"Hel', "Hel"],
])("%j so far is %j", (text, value) => {
  expect(parsePartialJson(text)).toEqual(value);
});

function leadsTo(part, whole) {
  if (typeof part === "string") return whole.startsWith(part);
  if (typeof part !== "object" || part === null) return part === whole;
  return Object.entries(part).every(([key, item]) => Object.hasOwn(whole, key) && leadsTo(item, whole[key]));
}

test("no prefix shows anything that the whole value lacks", () => {
  fc.assert(
    fc.property(
      fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 }), { maxKeys: 4 }),
      fc.nat(2),
      (value, indent) => {
        const text = JSON.stringify(value, null, indent);
        const whole = JSON.parse(text);
        for (let end = 1; end < text.length; end++) {
          expect(leadsTo(parsePartialJson(text.slice(0, end)), whole), text.slice(0, end)).toBe(true);
        }
        expect(parsePartialJson(text)).toEqual(whole);
      },
    ),
    { numRuns: 40 },
  );
});

test("it never throws", () => {
  const noise = fc.string({ unit: fc.constantFrom(..."{}[]\"':,\\/*# \na1u"), maxLength: 40 });
  fc.assert(fc.property(noise, (text) => void parsePartialJson(text)));
  expect(parsePartialJson("[".repeat(100_000))).toBeUndefined();
});
