import { expect, test } from "vitest";
import { stableStringify } from "./stable-stringify.js";
import { excerpt, toText } from "./to-text.js";

test("the order of keys doesn't matter, and that of lists does", () => {
  expect(stableStringify({ b: { d: 1, c: [2, 1] }, a: 1 })).toBe('{"a":1,"b":{"c":[2,1],"d":1}}');
});

test("text stays as it is, and anything else is readable", () => {
  expect(['"a"', 7, { a: [1n] }, new Map([["k", new Set([1])]])].map(toText)).toEqual([
    '"a"',
    "7",
    '{"a":["1"]}',
    '{"k":[1]}',
  ]);
});

test("an excerpt is one line, and never ends in half a character", () => {
  expect(excerpt("a\n b😀 and more", 5)).toBe("a b…");
});
