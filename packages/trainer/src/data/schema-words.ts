// A schema that was inferred from rows names labels and fields. Each must be in a training row, or the prompt would know
// something that only a held-out row shows.
import { type Program, stepsOf } from "@kit/autograd";
import { isRecord } from "@kit/core/internal";
import type { JsonSchema } from "@kit/dataclass";
import type { Row } from "./example.js";

/** A field's name, or a field's name with one of its labels. */
const wordFor = (field: string, label?: unknown) => (label === undefined ? field : `${field}\0${label}`);

function wordsOfSchema(schema: JsonSchema | undefined, field = ""): string[] {
  if (!isRecord(schema)) return [];
  const { properties = {}, enum: labels = [], items, anyOf = [] } = schema;
  return [
    ...labels.map((label) => wordFor(field, label)),
    ...[items, ...anyOf].flatMap((part) => wordsOfSchema(part, field)),
    ...Object.entries(properties).flatMap(([name, part]) => [wordFor(name), ...wordsOfSchema(part, name)]),
  ];
}

function wordsOfValue(value: unknown, field = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => wordsOfValue(item, field));
  if (isRecord(value))
    return Object.entries(value).flatMap(([name, part]) => [wordFor(name), ...wordsOfValue(part, name)]);
  return value === null || value === undefined ? [] : [wordFor(field, value)];
}

/** The first of the `heldOut` rows to have each label or field that the program names and no training row has. */
export function rowsWithUntrainedWords(program: Program, train: readonly Row[], heldOut: readonly Row[]): Row[] {
  const schemas = Object.values(stepsOf(program)).map(({ output }) => output);
  const untrained = new Set(schemas.flatMap((schema) => wordsOfSchema(schema)));
  const addsWords = ({ target }: Row) =>
    untrained.size > 0 && wordsOfValue(target).filter((word) => untrained.delete(word)).length > 0;
  for (const row of train) addsWords(row);
  return heldOut.filter(addsWords);
}
