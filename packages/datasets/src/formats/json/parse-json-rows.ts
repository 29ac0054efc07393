import { fromGrid } from "../../table/from-grid.js";
import { atLines, unreadable } from "../../table/messages.js";
import { pickSheet } from "../../table/pick-sheet.js";
import type { Parsed, Reading } from "../../table/table.js";
import { fromObjects } from "./from-objects.js";
import { cellOf, type JsonObject, type JsonValue, memberOf, readJsonValue } from "./read-json-value.js";

/** A list of rows in a document. */
interface RowList {
  line: number;
  items: JsonValue[];
  /** The names that stand beside a list of lists, as pandas writes them with `orient="split"`. */
  columns?: string[];
}

function fromList(values: readonly JsonValue[], reading: Reading): Omit<Parsed, "source"> {
  if (values.length === 0) throw unreadable(`${reading.path} is empty. It needs examples.`);
  if (!values.every((value) => value.kind === "list")) return fromObjects(values, reading);
  return fromGrid(
    values.map(({ line, items }) => ({ line, cells: items.map(cellOf), stored: items })),
    reading,
  );
}

function namesIn(object: JsonObject): string[] | undefined {
  const names = memberOf(object, "columns") ?? memberOf(object, "headers") ?? memberOf(object, "header");
  if (names?.kind !== "list" || names.items.length === 0) return undefined;
  return names.items.every((name) => "text" in name) ? names.items.map(cellOf) : undefined;
}

/** The lists of objects, or of lists, in a document, under their paths. */
function listsIn(object: JsonObject, prefix = ""): [string, RowList][] {
  return object.items.flatMap((item, index): [string, RowList][] => {
    const name = prefix + object.keys[index];
    if (item.kind === "object") return listsIn(item, `${name}.`);
    if (item.kind !== "list") return [];
    if (item.items[0]?.kind === "object") return [[name, item]];
    const isGrid = item.items.length > 0 && item.items.every(({ kind }) => kind === "list");
    return isGrid ? [[name, { ...item, columns: namesIn(object) }]] : [];
  });
}

function fromDocument(root: JsonValue, reading: Reading): Parsed {
  const { path } = reading;
  if (root.kind === "list") return { ...fromList(root.items, reading), source: { format: "json" } };
  const all = root.kind === "object" ? listsIn(root) : [];
  if (all.length === 0) throw unreadable(`${path} holds no list of rows. Write it as [{ "column": value }, ...].`);
  // Beside a list of objects, a list of lists is seldom the data, so it is read only when it is named.
  const ofObjects = all.filter(([, { items }]) => items[0]?.kind === "object");
  const lists = reading.sheet === undefined && ofObjects.length > 0 ? ofObjects : all;
  if (lists.length > 1 && reading.sheet === undefined) {
    const names = lists.map(([name, { line }]) => `"${name}" on line ${line}`).join(", ");
    throw unreadable(`${path} holds several lists of rows: ${names}. Name one (--sheet).`);
  }
  const [sheet, { items, columns }] = pickSheet(lists, reading);
  const named = columns
    ? { ...reading, columns: reading.columns ?? columns, skipRows: reading.skipRows ?? 0 }
    : reading;
  return { ...fromList(items, named), source: { format: "json", sheet } };
}

/** The patterns avoid `.`, which stops at U+2028 and U+2029. A JSON string may hold both. */
function hasRowPerLine(text: string, path: string): boolean {
  if (/^\s*\[[^\n]*\][ \t]*\n\s*\[/.test(text) && !/^\s*\[\s*[[{]/.test(text)) return true;
  return (/\.(jsonl|ndjson)(\.gz)?$/i.test(path) ? /^\s*\{[^\n]*\}/ : /^\s*\{[^\n]*\}[ \t]*\n\s*\{/).test(text);
}

/** Reads a list of rows, a list under a key, or a row on each line. */
export function parseJsonRows(text: string, reading: Reading): Parsed {
  const { path, warn } = reading;
  const nonFinite = new Set<number>();
  const read = (json: string, firstLine: number) => readJsonValue(json, path, firstLine, (line) => nonFinite.add(line));
  const readLines = () => text.split("\n").flatMap((line, index) => (line.trim() ? read(line, index + 1) : []));
  const table: Parsed = hasRowPerLine(text, path)
    ? { ...fromList(readLines(), reading), source: { format: "jsonl" } }
    : fromDocument(read(text, 1), reading);
  if (nonFinite.size > 0) {
    warn(`has NaN or Infinity (${atLines([...nonFinite])}). NaN was read as an empty value, and Infinity as text.`);
  }
  return table;
}
