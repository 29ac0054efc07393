import { expect, test } from "vitest";
import { z } from "zod";
import { jsonInstructions } from "../describe/json-instructions.js";
import { fromJsonSchema } from "./from-json-schema.js";
import { toJsonSchema } from "./schema.js";
import { validate } from "./validate.js";

const ticket = z.object({
  queue: z.enum(["billing", "bug"]).describe("who handles it"),
  tags: z.array(z.string()).optional(),
  due: z.number().nullable(),
});

test("format instructions show the shape of the reply", () => {
  expect(jsonInstructions(ticket)).toBe(
    'Reply with JSON only, in this form:\n{"queue": "billing" | "bug" /* who handles it */, "tags"?: [string, ...], "due": number | null}',
  );
});

test("a restored schema describes itself and checks values as the original did", async () => {
  const restored = fromJsonSchema(JSON.parse(JSON.stringify(toJsonSchema(ticket))));
  expect(jsonInstructions(restored)).toBe(jsonInstructions(ticket));
  expect(await validate(restored, { extra: 1, due: null, queue: "bug" })).toEqual({
    ok: true,
    value: { queue: "bug", due: null },
  });
  expect(await validate(restored, { queue: "sales", due: 1 })).toMatchObject({ ok: false, path: ["queue"] });
});

test("a schema without a JSON form is refused", () => {
  expect(() => toJsonSchema(z.object({ when: z.date() }))).toThrow(expect.objectContaining({ code: "invalid_schema" }));
});

const tree = z.object({
  name: z.string().default("leaf"),
  get children() {
    return z.array(tree).optional();
  },
});

test.each([
  [z.object({ b: z.string().default("x"), a: z.number() }), [{ a: 1 }, { a: 1, b: "y" }, { a: "1" }, {}, [], null]],
  [
    z.strictObject({ b: z.string(), a: z.int() }),
    [
      { a: 1, b: "" },
      { a: 1.5, b: "" },
      { a: 1, b: "", c: 0 },
    ],
  ],
  [z.looseObject({ b: z.string().optional() }), [{ c: 1, b: "" }, { b: undefined }, { b: null }]],
  [z.object({ b: z.string(), a: z.number().default(2) }).nullable(), [null, { a: 1, b: "" }, { b: "" }, {}, 3]],
  [z.record(z.string(), z.object({ n: z.number().default(1) })), [{ a: {} }, { a: { n: "" } }, new Date(0)]],
  [z.tuple([z.string(), z.object({ n: z.number().default(1) })]), [["a", {}], [1, {}], ["a"]]],
  [z.string().regex(/^\d{3}-\d_$/), ["555-1_", "5551_"]],
  [z.url(), ["https://example.com/ä b", "example"]],
  [z.iso.datetime({ local: true }), ["2022-03-15T09:00:00", "2022-03-15"]],
  [z.email(), ["a@example.com", "a@"]],
  [z.number(), [1, Number.NaN, Number.POSITIVE_INFINITY, 1n, undefined]],
  [tree, [{ children: [{ children: [{}] }] }, { children: [{ name: 1 }] }]],
])("restored schema %# accepts, completes and orders values as zod does", async (original, values) => {
  const restored = fromJsonSchema(toJsonSchema(original));
  const outcomes = (schema) =>
    Promise.all(values.map(async (value) => JSON.stringify((await validate(schema, value)).value) ?? "refused"));
  expect(await outcomes(restored)).toEqual(await outcomes(original));
});

test.each([
  [{ queue: "bug" }, "due: it is missing"],
  [{ queue: "sales", due: 1 }, 'queue: the value does not match any of ["billing","bug"]'],
  [
    { queue: "bug", due: 1, tags: ["a", 2] },
    'tags.1: the value has the type number, and should have the type "string"',
  ],
])("a restored schema names the field at fault in %j", async (value, problem) => {
  expect(await validate(fromJsonSchema(toJsonSchema(ticket)), value)).toMatchObject({ problem });
});
