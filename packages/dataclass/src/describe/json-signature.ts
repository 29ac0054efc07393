import { choicesOf } from "../schema/alternatives.js";
import type { JsonSchema } from "../schema/schema.js";

/** A schema in the shape of the JSON that fits it: `{"tags": [string, ...]}`. Far fewer tokens than JSON Schema. */
export function jsonSignature(schema: JsonSchema): string {
  return isRecursive(schema) ? `JSON Schema: ${JSON.stringify(schema)}` : shapeOf(schema);
}

/** A recursive schema has no finite shape. */
export const isRecursive = (schema: JsonSchema) => JSON.stringify(schema).includes('"$ref":');

function shapeOf(schema: JsonSchema): string {
  const choices = choicesOf(schema);
  if (choices) return choices.map((choice) => JSON.stringify(choice)).join(" | ");
  const options = schema.anyOf ?? schema.oneOf;
  if (options) return options.map(shapeOf).join(" | ");
  if (schema.type === "array") return `[${shapeOf(schema.items ?? {})}, ...]`;
  if (schema.type !== "object") return [schema.type ?? "any"].flat().join(" | ");

  const fields = Object.entries(schema.properties ?? {}).map(([name, field]) => {
    const note = field.description ? ` /* ${field.description} */` : "";
    return `${JSON.stringify(name)}${schema.required?.includes(name) ? "" : "?"}: ${shapeOf(field)}${note}`;
  });
  const rest = schema.additionalProperties;
  if (typeof rest === "object" && fields.length === 0) fields.push(`<key>: ${shapeOf(rest)}, ...`);
  return `{${fields.join(", ")}}`;
}
