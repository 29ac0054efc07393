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
