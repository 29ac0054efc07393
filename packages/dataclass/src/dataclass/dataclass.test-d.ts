import { type } from "arktype";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { dataclass, type Infer, labelParser, listParser, parseJson } from "../index.js";

test("types follow from the fields", async () => {
  const Line = dataclass({ name: "Line", fields: { sku: z.string(), size: type("number") } });
  const Order = dataclass({
    name: "Order",
    fields: { email: z.string(), lines: z.array(Line), note: z.string().optional() },
    inputs: ["email"],
  });
  expectTypeOf<Infer<typeof Order.input>>().toEqualTypeOf<{ email: string }>();
  expectTypeOf(await parseJson("", Order.output)).toEqualTypeOf<{
    lines: { sku: string; size: number }[];
    note?: string | undefined;
  }>();
  expectTypeOf(await Line.from({})).toEqualTypeOf<{ sku: string; size: number }>();
  expectTypeOf(await labelParser(["a", "b"]).parse("")).toEqualTypeOf<"a" | "b">();
  expectTypeOf(await listParser().parse("")).toEqualTypeOf<string[]>();
  // @ts-expect-error An input must be a field.
  dataclass({ name: "Bad", fields: { a: z.string() }, inputs: ["b"] });
});
