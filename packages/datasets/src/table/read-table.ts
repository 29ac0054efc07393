import { buildRows } from "./build-rows.js";
import { parseFile } from "./parse-file.js";
import { startReading } from "./start-reading.js";
import type { Table, TableOptions, TypedTable } from "./table.js";

/**
 * Reads a file with numbers, booleans, lists and objects as values. JSON and Parquet keep the types that they store.
 * In CSV and xlsx, a column has a type only if all of its filled cells agree on one.
 */
export function readTable(path: string, options: TableOptions & { typed: true }): Promise<TypedTable>;
/** Reads a CSV, TSV, JSON, JSON Lines, Parquet or xlsx file, however it was saved. Every cell stays text. */
export function readTable(path: string, options?: TableOptions & { typed?: false }): Promise<Table>;
export function readTable(path: string, options: TableOptions & { typed?: boolean }): Promise<TypedTable>;
// `ReturnType` and `Parameters` see only the last signature, so that one is for text.
export function readTable(path: string, options?: TableOptions): Promise<Table>;
export async function readTable(path: string, options: TableOptions & { typed?: boolean } = {}): Promise<TypedTable> {
  const warnings: string[] = [];
  const reading = startReading(path, options, (message) => warnings.push(message));
  let parsed = await parseFile(reading);
  if (options.paths) parsed = (await import("../nested/with-paths.js")).withPaths(parsed, options.paths);
  const { storedValues, ...table } = parsed;
  if (!options.typed) return { ...table, warnings };

  const { typedColumn } = await import("./typed-column.js");
  const columns = table.columns.map((name) => {
    const cells = table.rows.map((row) => row[name] ?? "");
    const values = typedColumn(cells, storedValues?.(name));
    return { name, valueAt: (row: number) => values[row] ?? null };
  });
  return { ...table, rows: buildRows(table.rows.length, columns), warnings };
}
