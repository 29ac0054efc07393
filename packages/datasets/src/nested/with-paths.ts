import { cellOf } from "../formats/json/read-json-value.js";
import type { Parsed, StoredValues } from "../table/table.js";
import { findName } from "../text/spelling.js";
import { CHAT_PARTS, type ChatPart, findChats } from "./chat.js";
import { parsePath, valuesAt } from "./follow-path.js";

/** The table with a new column for each name that is a path into its nested values, or a part of its chats. */
export function withPaths(table: Parsed, names: readonly string[]): Parsed {
  const missing = names.filter((name) => findName(table.columns, name) === undefined);
  const chats = missing.some((name) => findName(CHAT_PARTS, name)) ? findChats(table) : undefined;
  function valuesFor(name: string): StoredValues | undefined {
    const part = findName(CHAT_PARTS, name) as ChatPart | undefined;
    if (part)
      return chats?.rows.map((parts, row) => ({ kind: "string", line: table.lines[row] ?? 0, text: parts[part] }));
    const path = parsePath(name, table.columns);
    return path && path.steps.length > 0 ? valuesAt(table, path) : undefined;
  }

  const added = new Map<string, StoredValues>();
  for (const name of missing) {
    const values = valuesFor(name);
    if (values?.some(Boolean)) added.set(name, values);
  }
  if (added.size === 0) return table;
  const cellsOf = (row: number) => [...added].map(([name, values]) => [name, values[row] ? cellOf(values[row]) : ""]);
  return {
    ...table,
    columns: [...table.columns, ...added.keys()],
    rows: table.rows.map((row, index) => ({ ...row, ...Object.fromEntries(cellsOf(index)) })),
    storedValues: (name) => added.get(name) ?? table.storedValues?.(name),
  };
}
