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

/** A server's schema for a tool. It only checks: defaults and unknown fields are the server's business. */
export function inputSchema(listed: JsonSchema): Schema {
  const { $schema: _dialect, ...schema } = listed;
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
