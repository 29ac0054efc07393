import { type JsonValue, memberOf, nestedValue } from "../formats/json/read-json-value.js";
import type { Parsed, StoredValues } from "../table/table.js";
import { findName } from "../text/spelling.js";

/** A place inside a column's values. `choices[0].text` is the column `choices` with the steps `0` and `text`. */
export interface Path {
  column: string;
  steps: string[];
}

/** Undefined if the name doesn't start with a column. A column's own name may have dots, so the longest one counts. */
export function parsePath(name: string, columns: readonly string[]): Path | undefined {
  const whole = findName(columns, name);
  if (whole !== undefined) return { column: whole, steps: [] };
  for (const { index } of [...name.matchAll(/[.[]/g)].reverse()) {
    const column = findName(columns, name.slice(0, index));
    if (column === undefined) continue;
    const rest = name.slice(index).replace(/\[(-?\d+)\]/g, ".$1");
    return { column, steps: rest.split(".").slice(1) };
  }
  return undefined;
}

/** The lists and objects in a column. They may be stored as such, or as JSON in a text cell. */
export function nestedColumn(table: Parsed, column: string): StoredValues {
  const stored = table.storedValues?.(column);
  return table.rows.map((row, index) => {
    const value = stored?.[index];
    return value && "items" in value ? value : nestedValue(row[column] ?? "");
  });
}

function follow(value: JsonValue | undefined, steps: readonly string[]): JsonValue | undefined {
  const [step, ...rest] = steps;
  if (!value || step === undefined) return value;
  if (value.kind === "list") return /^-?\d+$/.test(step) ? follow(value.items.at(Number(step)), rest) : undefined;
  if (value.kind !== "object") return undefined;
  // A key may have dots of its own.
  return follow(memberOf(value, findName(value.keys, step) ?? step), rest) ?? memberOf(value, steps.join("."));
}

/** Each row's value at the path. */
export const valuesAt = (table: Parsed, { column, steps }: Path): StoredValues =>
  nestedColumn(table, column).map((value) => follow(value, steps));

/** The keys that the objects at the path have, in any row. */
export function keysAt(table: Parsed, path: Path): string[] {
  return [...new Set(valuesAt(table, path).flatMap((value) => (value?.kind === "object" ? value.keys : [])))];
}
