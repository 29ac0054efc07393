import { expect, test } from "vitest";
import { parseJson } from "../index.js";

test.each([
  ['{"a": [1, "2", null, true]}', { a: [1, "2", null, true] }],
  ["Here you are:\n```json\n[{state: 'Ohio', people: 11,},]\n```", [{ state: "Ohio", people: 11 }]],
  ['The answer is {"answer": {"b": 1}}.', { answer: { b: 1 } }],
  ['"text"', "text"],
  ["12", 12],
  ["null", null],
])("without a schema, %j gives its value", async (text, value) => {
  expect(await parseJson(text)).toEqual(value);
});

test.each([
  ["Sorry, I can't help.", "reply_unreadable"],
  ["There are 5 of them, yes.", "reply_unreadable"],
  ["", "reply_unreadable"],
  ['{"a": [1,', "reply_truncated"],
  ['{"a": 1} or {"a": 2}', "reply_ambiguous"],
])("without a schema, %j is refused", async (text, code) => {
  await expect(parseJson(text)).rejects.toMatchObject({ code });
});

test("without a schema, the options come second", async () => {
  const model = { generate: async () => ({ text: '{"a": 1}' }) };
  expect(await parseJson("a is one", { model })).toEqual({ a: 1 });
});
