import type { JsonSchema } from "../schema/schema.js";
import { fieldNote } from "./field-note.js";
import { isRecursive, jsonSignature } from "./json-signature.js";
import { toYaml } from "./to-yaml.js";

/** The lines of an object or a list; undefined for what fits on its key's line. */
function blockOf(schema: JsonSchema): string[] | undefined {
  if (schema.type === "array" && schema.items) {
    const lines = blockOf(schema.items) ?? [jsonSignature(schema.items)];
    return [...lines.map((line, index) => `${index === 0 ? "-" : " "} ${line}`), "- ..."];
  }
  const entry = (key: string, field: JsonSchema, note = "") => {
    const block = blockOf(field);
    const head = `${key}:${block ? "" : ` ${jsonSignature(field)}`}${note && ` # ${note}`}`;
    return [head, ...(block ?? []).map((line) => `  ${line}`)];
  };
  const fields = Object.entries(schema.properties ?? {});
  if (fields.length > 0)
    return fields.flatMap(([name, field]) => entry(toYaml(name), field, fieldNote(name, field, schema)));
  return typeof schema.additionalProperties === "object" ? entry("<key>", schema.additionalProperties) : undefined;
}

/** A schema in the shape of the YAML that fits it, with descriptions as comments. */
export function yamlSignature(schema: JsonSchema): string {
  return (isRecursive(schema) ? undefined : blockOf(schema)?.join("\n")) ?? jsonSignature(schema);
}
