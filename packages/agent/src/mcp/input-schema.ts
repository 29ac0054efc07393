import { isRecord } from "@kit/core/internal";
import { schemaChecker } from "@kit/core/internal/json-schema";
import type { JsonSchema, Schema } from "@kit/dataclass";
import { FOREIGN_SCHEMA } from "../tools/check-call.js";

function checkerFor(json: JsonSchema) {
  try {
    return schemaChecker(json);
  } catch (error) {
    // A server in another language may have patterns that JavaScript can't read. It checks its arguments itself.
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

const BOUNDS = { exclusiveMinimum: "minimum", exclusiveMaximum: "maximum" };

/** Servers that are made from OpenAPI 3.0 write `nullable`, and flags for exclusive bounds. The checker reads draft 2020-12. */
function inCurrentDraft(name: string, part: unknown): unknown {
  if (!isRecord(part)) return part;
  const current = { ...part };
  for (const [flag, bound] of Object.entries(BOUNDS)) {
    if (typeof part[flag] !== "boolean" || typeof part[bound] !== "number") continue;
    if (part[flag]) current[flag] = part[bound];
    delete current[part[flag] ? bound : flag];
  }
  const isRoot = name === "";
  if (!isRoot && part.nullable === true && typeof part.type === "string" && part.type !== "null") {
    current.type = [part.type, "null"];
    delete current.nullable;
  }
  return current;
}

/** A server's schema for a tool. It only checks: defaults and unknown fields are the server's business. */
export function inputSchema(listed: JsonSchema): Schema {
  const { $schema: _dialect, ...schema }: JsonSchema = JSON.parse(JSON.stringify(listed), inCurrentDraft);
  const json = { additionalProperties: true, ...schema, ...(!schema.$ref && { type: schema.type ?? "object" }) };
  const checker = checkerFor(schema);
  function validate(value: unknown) {
    const fault = isRecord(value) ? checker?.faultOf(value) : { path: [], message: "they are not an object" };
    return fault ? { issues: [fault] } : { value };
  }
  return {
    "~standard": {
      version: 1,
      vendor: FOREIGN_SCHEMA,
      validate,
      jsonSchema: { input: () => json, output: () => json },
    },
  };
}
