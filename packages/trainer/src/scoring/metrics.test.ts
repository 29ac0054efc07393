import { expect, test } from "vitest";
import { normalizedMatch, numberMatch, perField, tokenF1 } from "../index.js";
import { readVerdict } from "./metric.js";

const score = async (metric, output, target) => readVerdict(await metric({ output, target }, {})).score;

test.each([
  [" The  Café, isn’t it?", "the café isn't it", 1],
  ["card-arrival", "Card arrival.", 1],
  ["-5", "5", 0],
  ["1.5", "1 5", 0],
  ["C++", "C#", 0],
  ["?", "!", 0],
])("normalizedMatch of %j and %j is %i", async (output, target, wanted) => {
  expect(await score(normalizedMatch(), output, target)).toBe(wanted);
});

test.each([
  ["3 + 4, so there are 1,207.", "1207", 1],
  [0.1 + 0.2, "0.3", 1],
  ["2,5", 2.5, 1],
  ["0,125", 0.125, 1],
  ["−4", -4, 1],
  ["pages 3-4", 4, 1],
  ["4", -4, 0],
  ["none", 0, 0],
  [1e15 + 2, 1e15, 0],
])("numberMatch of %j and %j is %i", async (output, target, wanted) => {
  expect(await score(numberMatch(), output, target)).toBe(wanted);
});

test("numberMatch has a tolerance, and refuses a target that is no number", async () => {
  expect(await score(numberMatch("n", { tolerance: 0.5 }), { n: 3.4 }, { n: "3" })).toBe(1);
  await expect(score(numberMatch(), 1, "many")).rejects.toThrow('"many" is not a number');
});

test("tokenF1 counts each shared word once", async () => {
  expect(await score(tokenF1(), "a a a b", "A b c")).toBeCloseTo(4 / 7);
  expect(await score(tokenF1(), "银行卡", "银行")).toBeCloseTo(0.8);
});

test("perField gives part of the score, with feedback on the rest", async () => {
  const row = { output: { a: "x", b: "one", c: "no" }, target: { a: "x", b: "one two three", c: "yes" } };
  expect(await perField({ b: tokenF1 })(row, {})).toEqual({
    score: 0.5,
    feedback: expect.stringMatching(/^b should.*c should/),
  });
  await expect(perField({ d: tokenF1 })(row, {})).rejects.toThrow('no field "d"');
});
