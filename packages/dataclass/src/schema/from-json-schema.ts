import { InputError } from "@kit/core";
import { isRecord, messageOf } from "@kit/core/internal";
import { type SchemaChecker, schemaChecker } from "@kit/core/internal/json-schema";
import type { JsonSchema, Schema } from "./schema.js";

type Part = SchemaChecker["root"];

const NOT_JSON = Symbol("not JSON");

/** False for NaN, the infinities, and objects such as dates and maps. */
function isJsonValue(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  return !isRecord(value) || Object.prototype.toString.call(value) === "[object Object]";
}

/** `z.object` drops fields that it doesn't know, which its JSON Schema has no way to say. */
function dropUnknown(value: unknown, { properties, additionalProperties, items }: JsonSchema): unknown {
  if (Array.isArray(value)) return items ? value.map((item) => dropUnknown(item, items)) : value;
  if (!isRecord(value) || !properties || additionalProperties !== undefined) return value;
  const known = Object.entries(properties).filter(([name]) => Object.hasOwn(value, name));
  return Object.fromEntries(known.map(([name, field]) => [name, dropUnknown(value[name], field)]));
}

function completeFields(value: Record<string, unknown>, part: Part, checker: SchemaChecker): unknown {
  const { properties = {}, additionalProperties } = part;
  const fields = [...new Set([...Object.keys(properties), ...Object.keys(value)])].map((name) => {
    const field = Object.hasOwn(properties, name) ? properties[name] : additionalProperties;
    return [name, complete(Object.hasOwn(value, name) ? value[name] : undefined, field, checker)];
  });
  return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
}

/**
 * Does what zod does besides checking: it fills in defaults, and puts fields in the schema's order. A saved program's
 * messages depend on both.
 */
function complete(value: unknown, part: Part | boolean | undefined, checker: SchemaChecker): unknown {
  if (typeof part !== "object") return value;
  if (value === undefined && "default" in part) return structuredClone(part.default);
  // The validator would take these for a JSON number and a JSON object. What it doesn't know, it refuses.
  if (part.type && !isJsonValue(value)) return NOT_JSON;

  const { prefixItems = [], items, allOf = [], anyOf, oneOf } = part;
  let result = value;
  if (Array.isArray(value)) {
    const [first, rest] = Array.isArray(items) ? [items, undefined] : [prefixItems, items];
    result = value.map((item, index) => complete(item, first[index] ?? rest, checker));
  } else if (isRecord(value) && isJsonValue(value)) {
    result = completeFields(value, part, checker);
  }
  for (const other of [checker.targetOf(part), ...allOf]) result = complete(result, other, checker);
  for (const option of anyOf ?? oneOf ?? []) {
    const completed = complete(result, option, checker);
    if (completed !== undefined && !checker.faultOf(completed, option)) return completed;
  }
  return result;
}

/** A schema that checks values against `json`, and describes itself as exactly `json` again. */
export function fromJsonSchema(json: JsonSchema): Schema {
  let checker: SchemaChecker;
  try {
    checker = schemaChecker(json);
  } catch (cause) {
    throw new InputError("invalid_schema", `The JSON Schema can't be used: ${messageOf(cause)}.`, { cause });
  }

  function validate(given: unknown) {
    const value = complete(dropUnknown(given, json), checker.root, checker);
    const fault = checker.faultOf(value);
    return fault ? { issues: [fault] } : { value };
  }
  return {
    "~standard": { version: 1, vendor: "kit", validate, jsonSchema: { input: () => json, output: () => json } },
  };
}
