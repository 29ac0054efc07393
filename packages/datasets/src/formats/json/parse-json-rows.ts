import { fromGrid } from "../../table/from-grid.js";
import { unreadable } from "../../table/messages.js";
import { pickSheet } from "../../table/pick-sheet.js";
import type { Parsed, Reading } from "../../table/table.js";
import { spellingKey, tidy } from "../../text/spelling.js";
import { cellOf, type JsonList, type JsonObject, type JsonValue, readJsonValue } from "./read-json-value.js";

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

function fromObjects(values: readonly JsonValue[], { path }: Reading): Omit<Parsed, "source"> {
  const objects = values.map((value) => {
    if (value.kind === "object") return value;
    throw unreadable(
      `${path} has a row on line ${value.line} that is not an object. Write each as { "column": value }.`,
    );
  });
  const columnOf = columnsOf(objects);
  const columns = [...new Set(columnOf.values())];
  const rows = objects.map(({ keys, items, line }) => {
    const cells = new Map<string, string>();
    for (const [index, key] of keys.entries()) {
      const name = columnOf.get(key) as string;
      if (cells.has(name)) throw unreadable(`${path} has "${name}" twice in the row on line ${line}. Remove one.`);
      cells.set(name, cellOf(items[index] as JsonValue));
    }
    return Object.fromEntries(columns.map((name) => [name, cells.get(name) ?? ""]));
  });
  return { columns, rows, lines: objects.map(({ line }) => line) };
}

function fromList(values: readonly JsonValue[], reading: Reading): Omit<Parsed, "source"> {
  if (values.length === 0) throw unreadable(`${reading.path} is empty. It needs examples.`);
  if (!values.every((value) => value.kind === "list")) return fromObjects(values, reading);
  return fromGrid(
    values.map(({ line, items }) => ({ line, cells: items.map(cellOf) })),
    reading,
  );
}

/** The lists of objects in a document, under their paths. */
function listsIn(object: JsonObject, prefix = ""): [string, JsonList][] {
  return object.items.flatMap((item, index): [string, JsonList][] => {
    const name = prefix + object.keys[index];
    if (item.kind === "object") return listsIn(item, `${name}.`);
    return item.kind === "list" && item.items[0]?.kind === "object" ? [[name, item]] : [];
  });
}

/** Reads a list of rows, a list under a key, or a row on each line. */
export function parseJsonRows(text: string, reading: Reading): Parsed {
  const { path } = reading;
  const rowPerLine = /\.(jsonl|ndjson)$/i.test(path) ? /^\s*\{.*\}/ : /^\s*\{.*\}[ \t]*\n\s*\{/;
  if (rowPerLine.test(text)) {
    const values = text.split("\n").flatMap((line, index) => (line.trim() ? readJsonValue(line, path, index + 1) : []));
    return { ...fromObjects(values, reading), source: { format: "jsonl" } };
  }

  const root = readJsonValue(text, path);
  if (root.kind === "list") return { ...fromList(root.items, reading), source: { format: "json" } };
  const lists = root.kind === "object" ? listsIn(root) : [];
  if (lists.length === 0) throw unreadable(`${path} holds no list of rows. Write it as [{ "column": value }, ...].`);
  if (lists.length > 1 && reading.sheet === undefined) {
    const names = lists.map(([name, { line }]) => `"${name}" on line ${line}`).join(", ");
    throw unreadable(`${path} holds several lists of rows: ${names}. Name one (--sheet).`);
  }
  const [sheet, list] = pickSheet(lists, reading);
  return { ...fromList(list.items, reading), source: { format: "json", sheet } };
}
