import { type Candidate, type Loose, repair } from "../read/loose.js";
import { alternativesOf, choicesOf, fieldNamesOf, foldName, itemOf } from "../schema/alternatives.js";
import type { JsonSchema } from "../schema/schema.js";

/** Keys that say nothing of what they hold, unlike `error` or `excluded`. */
const WRAPPERS = ["answer", "data", "items", "json", "list", "output", "properties", "response", "result", "results"];

/** The one field of an object, unless it takes any text, which a refusal would fit too. */
export function soleField(schema: JsonSchema): [string, JsonSchema] | undefined {
  const [only, ...others] = Object.entries(schema.properties ?? {});
  if (!only || others.length > 0) return undefined;
  const takesText = (option: JsonSchema) => (option.type ?? "string") === "string" && !choicesOf(option);
  return alternativesOf(only[1], schema).some(takesText) ? undefined : only;
}

/** Whether a value was plainly meant as one of the schema, whether or not it is valid. */
export function resembles(value: Loose | undefined, schema: JsonSchema, root = schema): boolean {
  return alternativesOf(schema, root).some((option) => {
    if (value instanceof Map) {
      const names = new Set(Object.keys(option.properties ?? {}).map(foldName));
      if (names.size === 0) return (option.type ?? "object") === "object";
      return [...value.keys()].some((key) => names.has(foldName(key)));
    }
    if (Array.isArray(value)) return (option.type ?? "array") === "array";
    return value !== undefined && option.type !== "object" && option.type !== "array";
  });
}

/** Whether a schema wants a list of objects such as this one. */
export function wantsListOf(value: Loose | undefined, schema: JsonSchema): boolean {
  const item = itemOf(schema, 0);
  if (schema.type !== "array" || fieldNamesOf(item, schema).length === 0) return false;
  return value instanceof Map && resembles(value, item, schema);
}

function reshaped(value: Loose, schema: JsonSchema): [Loose, string] | undefined {
  if (wantsListOf(value, schema)) return [[value], "one item for a list"];
  if (value instanceof Map && value.size === 1) {
    const [[key, inner]] = [...value] as [[string, Loose]];
    const neutral = [...WRAPPERS, foldName(String(schema.title ?? "json"))].includes(foldName(key));
    return neutral && resembles(inner, schema) ? [inner, `the answer within "${key}"`] : undefined;
  }
  if (Array.isArray(value) && value.length === 1 && value[0] instanceof Map && resembles(value[0], schema)) {
    return [value[0], "a list around the answer"];
  }
  const [name, field] = soleField(schema) ?? [];
  const bare = field && !(value instanceof Map) && resembles(value, field, schema);
  return bare ? [new Map([[name as string, value]]), "a value without its object"] : undefined;
}

/** Adds or removes one outer layer, when the value is not of the schema's shape without that. */
export function reshape(candidate: Candidate, schema: JsonSchema): Candidate {
  if (candidate.value === undefined || resembles(candidate.value, schema)) return candidate;
  const [value, detail] = reshaped(candidate.value, schema) ?? [];
  return detail ? { ...candidate, value, repairs: [...candidate.repairs, repair("reshaped", detail)] } : candidate;
}
