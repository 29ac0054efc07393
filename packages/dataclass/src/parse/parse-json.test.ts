import { expect, test } from "vitest";
import { z } from "zod";
import { parseJson } from "./parse-json.js";

const count = z.object({ n: z.number() });
const verdict = z.object({ label: z.enum(["SAFE", "UNSAFE"]) });

test.each([
  ['if (x) { y++; } Result: {"n":1}', count, { n: 1 }],
  ['<think>{"n":1}?</think>{"n":2}', count, { n: 2 }],
  ['As in [3]: {"n":1}', count, { n: 1 }],
  ["{n: 1, /* why */}", count, { n: 1 }],
  ['{"n":"21538187"}', count, { n: 21538187 }],
  ['{"label":"Unsafe"}', verdict, { label: "UNSAFE" }],
  ["UNSAFE", verdict, { label: "UNSAFE" }],
  ['```json\n{"code":"```js\\n}\\n```"}\n```', z.object({ code: z.string() }), { code: "```js\n}\n```" }],
])("reads %s", async (text, schema, value) => {
  expect(await parseJson(text, schema)).toEqual(value);
});

test.each([
  ['{"xs":[1,2', z.object({ xs: z.array(z.number()) }), "reply_truncated"],
  ['{"n":1} or {"n":2}', count, "reply_ambiguous"],
  ['{"n":"12345678901234567891"}', count, "reply_invalid"],
  ["I would rather not.", count, "reply_unreadable"],
])("refuses %s", async (text, schema, code) => {
  await expect(parseJson(text, schema)).rejects.toMatchObject({ code, text });
});

test("a reply that stopped for length is refused even when it parses", async () => {
  await expect(parseJson("12", z.number(), { finishReason: "length" })).rejects.toMatchObject({
    code: "reply_truncated",
  });
});

test("a failure has the field's path", async () => {
  await expect(parseJson('{"a":[{"n":true}]}', z.object({ a: z.array(count) }))).rejects.toMatchObject({
    path: ["a", 0, "n"],
  });
});
