import { isRecord } from "@kit/core/internal";
import type { JsonSchema } from "@kit/dataclass";
import { indented, keyOf, quoted } from "./literal.js";

const SIMPLE: Record<string, string> = {
  string: "string",
  number: "number",
  integer: "number",
  boolean: "boolean",
  null: "null",
};

const choiceType = (value: unknown) =>
  typeof value === "string" ? quoted(value) : typeof value === "object" && value !== null ? "unknown" : String(value);

function union(types: readonly string[]): string {
  const line = [...new Set(types)].join(" | ") || "never";
  return line.length > 100 && !line.includes("\n") ? [...new Set(types)].join("\n  | ") : line;
}

function objectType({ properties, required = [] }: JsonSchema, isInput: boolean): string {
  if (!properties || Object.keys(properties).length === 0) return "Record<string, unknown>";
  const fields = Object.entries(properties).map(([name, field]) => {
    const isOptional = !required.includes(name) || (isInput && isRecord(field) && "default" in field);
    return `${keyOf(name)}${isOptional ? "?" : ""}: ${schemaType(field, isInput)};`;
  });
  return `{\n${indented(fields.join("\n"))}\n}`;
}

/** The TypeScript type of a schema's values. A part that a type can't easily say, such as a reference, is `unknown`. */
export function schemaType(schema: JsonSchema, isInput = false): string {
  if (!isRecord(schema)) return "unknown";
  const choices = "const" in schema ? [schema.const] : schema.enum;
  if (Array.isArray(choices)) return union(choices.map(choiceType));
  const options = schema.anyOf ?? schema.oneOf;
  if (Array.isArray(options)) return union(options.map((option) => schemaType(option, isInput)));
  const types = [schema.type ?? "unknown"].flat().map((type) => {
    if (type === "object") return objectType(schema, isInput);
    if (type !== "array") return Object.hasOwn(SIMPLE, type) ? (SIMPLE[type] as string) : "unknown";
    return `Array<${schema.items && !schema.prefixItems ? schemaType(schema.items, isInput) : "unknown"}>`;
  });
  return union(types);
}
