import { buildRows } from "../../table/build-rows.js";
import { checkCell, checkCellCount } from "../../table/limits.js";
import { unreadable } from "../../table/messages.js";
import type { Parsed, Reading, StoredValues } from "../../table/table.js";
import { spellingKey, tidy } from "../../text/spelling.js";
import { cellOf, type JsonObject, type JsonValue } from "./read-json-value.js";

/** Every key that any row has. Keys that differ in case or spacing are one column, unless a row has both. */
function columnsOf(objects: readonly JsonObject[]): Map<string, string> {
  const keys = new Set<string>();
  for (const object of objects) for (const key of object.keys) keys.add(key);
  const columns = new Map<string, string>();
  const firstAlike = new Map<string, string>();
  for (const key of keys) {
    const first = firstAlike.get(spellingKey(key)) ?? key;
    firstAlike.set(spellingKey(key), first);
    const apart = first !== key && objects.some((object) => object.keys.includes(first) && object.keys.includes(key));
    columns.set(key, tidy(apart ? key : first));
  }
  return columns;
}

/** Makes a table of rows that name their own columns. */
export function fromObjects(values: readonly JsonValue[], reading: Reading): Omit<Parsed, "source"> {
  const { path, warn } = reading;
  const objects = values.map((value) => {
    if (value.kind === "object") return value;
    throw unreadable(
      `${path} has a row on line ${value.line} that is not an object. Write each as { "column": value }.`,
    );
  });
  if (reading.columns || reading.headerRows || reading.skipRows) {
    warn("names the columns in each row, so --columns, --header-rows and --skip-rows were not used for it.");
  }
  const columnOf = columnsOf(objects);
  const columns = [...new Set(columnOf.values())];
  checkCellCount(objects.length, columns.length, reading);

  const stored = new Map<string, StoredValues>(columns.map((name) => [name, Array(objects.length).fill(undefined)]));
  for (const [row, { keys, items, line }] of objects.entries()) {
    for (const [place, key] of keys.entries()) {
      const name = columnOf.get(key) as string;
      const column = stored.get(name) as StoredValues;
      if (column[row]) throw unreadable(`${path} has "${name}" twice in the row on line ${line}. Remove one.`);
      column[row] = items[place];
    }
  }
  function textOf(value: JsonValue | undefined): string {
    if (!value) return "";
    const cell = cellOf(value);
    checkCell(cell, value.line, reading);
    return cell;
  }
  const cells = [...stored].map(([name, column]) => ({ name, valueAt: (row: number) => textOf(column[row]) }));
  return {
    columns,
    rows: buildRows(objects.length, cells),
    lines: objects.map(({ line }) => line),
    storedValues: (name) => stored.get(name),
  };
}
