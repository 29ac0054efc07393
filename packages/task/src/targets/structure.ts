// Columns that hold nested objects and lists.
import { isRecord } from "@kit/core/internal";
import type { JsonSchema } from "@kit/dataclass";
import { ownField, structured } from "@kit/trainer/internal";
import { dateIn, formOf } from "./dates.js";
import { nestedReader } from "./nested-values.js";
import { type Column, isBlank, orNull, shareOf, type Target, tally } from "./target.js";

const MOST_CHOICES = 20;
const FEWEST_ROWS_FOR_EACH_CHOICE = 8;
/** An object with more different keys than this, most of which occur once, is a map from names to values. */
const MOST_RARE_KEYS = 20;

/**
 * A nested text gets a list of choices only on strong evidence, since a model must then give one of them for ever. Values
 * with digits are codes, of which there will be more.
 */
function textSchema(texts: readonly string[]): JsonSchema {
  if (texts.every((text) => dateIn(text) === text)) return { type: "string", description: `as ${formOf(texts)}` };
  const counts = tally(texts);
  const isClosed =
    counts.length > 1 &&
    counts.length <= Math.min(MOST_CHOICES, texts.length / FEWEST_ROWS_FOR_EACH_CHOICE) &&
    counts.every(([text, count]) => count > 1 && !/\d/.test(text));
  return isClosed ? { type: "string", enum: counts.map(([text]) => text).sort() } : { type: "string" };
}

/** A field that is empty or absent in some objects may be null, or left out. */
function objectSchema(objects: readonly Record<string, unknown>[]): JsonSchema {
  const keys = objects.flatMap((object) => Object.keys(object));
  const counts = tally(keys);
  if (counts.length > MOST_RARE_KEYS && shareOf(counts, ([, count]) => count === 1) > 0.5) {
    return { type: "object", additionalProperties: schemaOf(objects.flatMap((object) => Object.values(object))) };
  }
  const fields = [...new Set(keys)].map((name) => [name, objects.map((object) => ownField(object, name))] as const);
  return {
    type: "object",
    properties: Object.fromEntries(fields.map(([name, values]) => [name, schemaOf(values)])),
    required: fields.filter(([, values]) => !values.some(isBlank)).map(([name]) => name),
  };
}

/** A schema that all of the values fit. Where there are none to go by, it is for text. */
function schemaOf(values: readonly unknown[]): JsonSchema {
  const filled = values.filter((value) => !isBlank(value));
  const objects = filled.filter(isRecord);
  const lists = filled.filter(Array.isArray);
  const texts = filled.filter((value) => typeof value === "string");
  const choices: JsonSchema[] = [
    ...(objects.length > 0 ? [objectSchema(objects)] : []),
    ...(lists.length > 0 ? [{ type: "array", items: schemaOf(lists.flat()) }] : []),
    ...["number", "boolean"].filter((type) => filled.some((value) => typeof value === type)).map((type) => ({ type })),
    ...(texts.length > 0 ? [textSchema(texts)] : []),
  ];
  const schema = choices.length > 1 ? { anyOf: choices } : (choices[0] ?? { type: "string" });
  return filled.length < values.length ? orNull(schema) : schema;
}

/** A value without its empty fields, which the schema makes optional. A demo would otherwise spell out every null. */
function withoutBlanks(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutBlanks);
  if (!isRecord(value)) return isBlank(value) ? null : value;
  const filled = Object.entries(value).filter(([, field]) => !isBlank(field));
  return Object.fromEntries(filled.map(([key, field]) => [key, withoutBlanks(field)]));
}

/** The column as objects or lists, if most of its cells are. */
export function structureTarget(column: Column): Target | undefined {
  const { name, cells, warn } = column;
  const values = cells.filter((cell) => !isBlank(cell)).map(structured);
  const nested = values.filter((value) => typeof value === "object");
  if (nested.length <= values.length / 2) return undefined;
  if (nested.length < values.length) {
    warn(
      `${name} holds JSON in all but ${values.length - nested.length} of its rows. Correct those, or give --schema.`,
    );
  }
  const read = nestedReader(column);
  return { kind: { kind: "structure" }, schema: schemaOf(nested.map(read)), read: (cell) => withoutBlanks(read(cell)) };
}
