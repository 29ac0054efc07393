import { isRecord } from "@kit/core";
import type { JsonSchema } from "../schema/schema.js";

const fold = (value: unknown) => String(value).trim().toLowerCase();

/** Respells a value the way its schema wants it (`"12"` as 12, `Negative` as `negative`), where nothing is lost. */
export function coerce(value: unknown, schema: JsonSchema): unknown {
  const { properties, items, type } = schema;
  if (Array.isArray(value)) return items ? value.map((item) => coerce(item, items)) : value;
  if (isRecord(value)) {
    const fields = Object.entries(value).map(([name, field]) => [name, coerce(field, properties?.[name] ?? {})]);
    return Object.fromEntries(fields);
  }
  const choices = schema.enum ?? (type === "boolean" ? [true, false] : undefined);
  if (choices) {
    const matches = choices.filter((choice) => fold(choice) === fold(value));
    return matches.length === 1 ? matches[0] : value;
  }
  const numeric = type === "number" || type === "integer";
  return numeric && typeof value === "string" && String(Number(value)) === value.trim() ? Number(value) : value;
}
