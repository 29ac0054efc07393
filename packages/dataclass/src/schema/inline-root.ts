// zod writes a schema that has an `id` as a reference to its own definition. Providers want the object itself at the root.
import { type JsonSchema, type Schema, toJsonSchema } from "./schema.js";

/** The JSON Schema with the definition that its root refers to in that reference's place. Any other is returned as it is. */
export function inlineRoot(json: JsonSchema): JsonSchema {
  const { $ref: reference, ...rest } = json;
  const [, section = "", escaped = ""] = /^#\/(\$defs|definitions)\/([^/]+)$/.exec(String(reference)) ?? [];
  const name = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
  const { [name]: target, ...others } = (json[section] ?? {}) as Record<string, JsonSchema>;
  if (!target) return json;

  const { [section]: _definitions, ...beside } = rest;
  const inlined = { ...target, ...beside, ...(Object.keys(others).length > 0 && { [section]: others }) };
  const text = JSON.stringify(inlined).replaceAll(`"$ref":${JSON.stringify(reference)}`, '"$ref":"#"');
  return inlineRoot(JSON.parse(text));
}

/** A schema that checks values as the given one does, and describes itself with no reference at its root. */
export function withInlineRoot<T>(schema: Schema<T>): Schema<T> {
  const json = inlineRoot(toJsonSchema(schema));
  if (json === toJsonSchema(schema)) return schema;
  return { "~standard": { ...schema["~standard"], jsonSchema: { input: () => json, output: () => json } } };
}
