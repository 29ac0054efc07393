import type { JsonSchema } from "@kit/dataclass";
import { alternativesOf, choicesOf } from "@kit/dataclass/internal";
import { structured } from "@kit/trainer/internal";
import { asksForIsoDate, dateTarget } from "./dates.js";
import { itemsOf, separatorOf, truthOf } from "./labels.js";
import { nestedReader, schemasAt } from "./nested-values.js";
import { numberReader, numberTarget } from "./numbers.js";
import { type Column, isBlank, type Target, type TargetKind, textOf } from "./target.js";
import { holdsSequences, textKind } from "./text.js";

type Reading = Omit<Target, "schema">;

/** The values that the schemas list, if each of them lists some. */
function choicesIn(schemas: readonly JsonSchema[]): unknown[] | undefined {
  const lists = schemas.map((schema) => choicesOf(schema) ?? (schema.type === "boolean" ? [false, true] : undefined));
  return lists.includes(undefined) ? undefined : lists.flat().filter((choice) => choice !== null);
}

function choiceReader(choices: readonly unknown[]): Target["read"] {
  return (cell) => {
    const text = textOf(cell);
    const lower = text.toLowerCase();
    const isAlike = (choice: unknown) => String(choice).toLowerCase() === lower || choice === truthOf(lower);
    return choices.find((choice) => String(choice) === text) ?? choices.find(isAlike) ?? cell;
  };
}

function listReading(column: Column, items: readonly JsonSchema[], readNested: () => Target["read"]): Reading {
  const choices = choicesIn(items);
  const separator = separatorOf(column.texts);
  if (choices) {
    const read = (cell: unknown) => itemsOf(cell, separator).map(choiceReader(choices));
    return { kind: { kind: "labels", labels: choices.map(String) }, read };
  }
  const kind: TargetKind = { kind: holdsSequences(column) ? "sequence" : "structure" };
  const read = readNested();
  return { kind, read: (cell) => (Array.isArray(structured(cell)) ? read(cell) : itemsOf(cell, separator)) };
}

/** The cells of a text field stay as they are. What they look like decides only how they are compared. */
function textKindOf(column: Column): TargetKind {
  const quietly = { ...column, warn() {} };
  if (holdsSequences(column)) return { kind: "sequence" };
  const date = dateTarget(quietly)?.kind;
  const number = numberTarget(quietly)?.kind;
  if (number?.kind === "amount" || (number?.kind === "number" && number.unit)) return { kind: "amount" };
  if (number?.kind === "number" && number.worked) return number;
  return date ?? textKind(column.texts);
}

function readingOf(column: Column, schemas: readonly JsonSchema[], root: JsonSchema): Reading {
  const choices = choicesIn(schemas);
  if (choices) return { kind: { kind: "label", labels: choices.map(String) }, read: choiceReader(choices) };
  const areAll = (...types: string[]) => schemas.every(({ type }) => types.includes(String(type)));
  if (areAll("number", "integer")) return { kind: { kind: "number" }, read: numberReader(column) };
  const readNested = () => nestedReader(column, (path) => schemas.flatMap((schema) => schemasAt(schema, root, path)));
  if (areAll("array"))
    return listReading(
      column,
      schemas.flatMap(({ items = {} }) => alternativesOf(items, root)),
      readNested,
    );
  if (schemas.some(({ type }) => type === "object" || type === "array"))
    return { kind: { kind: "structure" }, read: readNested() };

  const wantsIso = schemas.some(asksForIsoDate);
  return (wantsIso && dateTarget(column)) || { kind: textKindOf(column), read: textOf };
}

/** What a column holds, by a field of the user's schema or of a saved program. */
export function declaredTarget(column: Column, schema: JsonSchema, root: JsonSchema): Target {
  const alternatives = alternativesOf(schema, root);
  const filled = alternatives.filter(({ type }) => type !== "null");
  const { kind, read } = readingOf(column, filled, root);
  const takesNull = filled.length < alternatives.length || alternatives.some((each) => choicesOf(each)?.includes(null));
  const isOptional = !root.required?.includes(column.name);
  if (!takesNull && !isOptional) return { kind, schema, read: (cell) => read(cell ?? "") };
  return { kind: { ...kind, nullable: true }, schema, read: (cell) => (isBlank(cell) ? null : read(cell)) };
}
