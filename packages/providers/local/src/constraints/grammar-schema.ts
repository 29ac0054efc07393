import { isRecord } from "@kit/core/extend";
import type { GbnfJsonObjectSchema } from "node-llama-cpp";

const ANY_SCALAR = { type: ["string", "number", "boolean", "null"] };
const KNOWN = ["type", "enum", "const", "oneOf", "$ref"];

function convert(schema: unknown): unknown {
  if (!isRecord(schema)) return schema;
  const { anyOf, oneOf = anyOf, ...result } = schema;
  if (Array.isArray(oneOf)) result.oneOf = oneOf.map(convert);
  if (Array.isArray(result.prefixItems)) result.prefixItems = result.prefixItems.map(convert);
  for (const keyword of ["items", "additionalProperties"]) result[keyword] &&= convert(result[keyword]);
  for (const keyword of ["properties", "$defs"]) {
    const named = result[keyword];
    if (isRecord(named)) {
      result[keyword] = Object.fromEntries(Object.entries(named).map(([name, item]) => [name, convert(item)]));
    }
  }
  if (result.$ref === "#") result.$ref = "#/$defs/$root";
  // The library would allow only an empty string for any other format.
  if (!["date", "time", "date-time"].includes(result.format as string)) delete result.format;
  return KNOWN.some((keyword) => keyword in result) ? result : ANY_SCALAR;
}

/** A JSON Schema in the dialect that node-llama-cpp makes grammars from, which reads whatever it doesn't know as null. */
export function grammarSchema(schema: Record<string, unknown>): GbnfJsonObjectSchema {
  const { $defs, ...root } = convert(schema) as Record<string, unknown>;
  return { ...root, $defs: { ...($defs as object), $root: root } } as unknown as GbnfJsonObjectSchema;
}
