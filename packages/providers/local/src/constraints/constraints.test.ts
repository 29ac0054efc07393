import { expect, test } from "vitest";
import { choiceFields } from "./choice-fields.js";
import { grammarSchema } from "./grammar-schema.js";

test("every path through the choices is valid JSON, and no choice opens another", () => {
  const fields = choiceFields({
    type: "object",
    properties: { 'a"b': { enum: ["x", "x y"] }, ok: { type: "boolean" } },
  });
  expect(fields).toEqual([
    { opening: '{"a\\"b":"', choices: ['x",', 'x y",'] },
    { opening: '"ok":', choices: ["true}", "false}"] },
  ]);
});

test("one free field rules choices out", () => {
  expect(choiceFields({ type: "object", properties: { a: { enum: ["x"] }, b: { type: "string" } } })).toBeUndefined();
});

test("unions and formats are put in the library's dialect", () => {
  const properties = { mail: { anyOf: [{ type: "string", format: "email" }, { type: "null" }] } };
  expect(grammarSchema({ type: "object", properties }).properties).toEqual({
    mail: { oneOf: [{ type: "string" }, { type: "null" }] },
  });
});
