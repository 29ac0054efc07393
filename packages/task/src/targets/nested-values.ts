// Dates and amounts inside objects are read as they would be in a column of their own.
import { isRecord } from "@kit/core/internal";
import type { JsonSchema } from "@kit/dataclass";
import { alternativesOf } from "@kit/dataclass/internal";
import { structured } from "@kit/trainer/internal";
import { asksForIsoDate, dateTarget } from "./dates.js";
import { isNumber, numberTarget } from "./numbers.js";
import { type Column, isBlank, type Target } from "./target.js";

type Path = readonly string[];

/** A value with `change` applied to each text in it. A path holds the names of fields, and no positions in lists. */
function mapTexts(value: unknown, change: (text: string, path: Path) => unknown, path: Path = []): unknown {
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change, path));
  if (!isRecord(value)) return typeof value === "string" && !isBlank(value) ? change(value, path) : value;
  return Object.fromEntries(
    Object.entries(value).map(([name, field]) => [name, mapTexts(field, change, [...path, name])]),
  );
}

/** The schemas that a single value at this path may fit. */
export function schemasAt(schema: JsonSchema, root: JsonSchema, path: Path, depth = 0): JsonSchema[] {
  return alternativesOf(schema, root).flatMap((own): JsonSchema[] => {
    // A recursive schema may be a list of itself.
    if (own.items) return depth < 10 ? schemasAt(own.items, root, path, depth + 1) : [];
    const [name, ...rest] = path;
    if (name === undefined) return [own];
    return own.properties && Object.hasOwn(own.properties, name)
      ? schemasAt(own.properties[name] ?? {}, root, rest)
      : [];
  });
}

/**
 * Reads a cell as its object or list, with dates in the ISO form and amounts as numbers. `declared` gives a field's schemas
 * where the user has named them, and then only what they ask for is converted.
 */
export function nestedReader(column: Column, declared?: (path: Path) => JsonSchema[]): Target["read"] {
  const fields = new Map<string, { path: Path; texts: string[] }>();
  for (const cell of column.cells) {
    mapTexts(structured(cell), (text, path) => {
      const field = fields.get(path.join(".")) ?? { path, texts: [] };
      fields.set(path.join("."), field);
      field.texts.push(text.trim());
    });
  }

  const readers = new Map<string, Target["read"]>();
  for (const [key, { path, texts }] of fields) {
    const field = { ...column, name: [column.name, ...path].join("."), cells: texts, texts };
    const schemas = declared?.(path);
    const wantsDate = schemas?.some(asksForIsoDate) ?? true;
    // A number in quotation marks, such as a postcode, was meant as text.
    const wantsNumber = schemas?.some(({ type }) => type === "number" || type === "integer") ?? !texts.every(isNumber);
    const target =
      (wantsDate && dateTarget(field)) ||
      (wantsNumber && numberTarget({ ...field, warn: (message) => /--decimal/.test(message) && field.warn(message) }));
    if (target && (target.kind.kind === "date" || target.kind.kind === "number")) readers.set(key, target.read);
  }
  return (cell) =>
    mapTexts(structured(cell), (text, path) =>
      readers.has(path.join(".")) ? readers.get(path.join("."))?.(text) : text,
    );
}
