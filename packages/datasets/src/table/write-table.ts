import { extname } from "node:path";
import { InputError } from "@kit/core";
import { writeAtomically } from "@kit/core/internal/files";
import { formatCsv } from "../formats/csv/format-csv.js";
import type { Table } from "./table.js";

type Content = Pick<Table, "columns" | "rows"> & Partial<Pick<Table, "source">>;

async function format(path: string, { columns, rows, source }: Content): Promise<string | Uint8Array> {
  const cellsOf = (row: Record<string, string>) => columns.map((name) => row[name] ?? "");
  const grid = () => [columns, ...rows.map(cellsOf)];
  // Written by hand, since an object would put the columns whose names are numbers first.
  const objects = () =>
    rows.map((row) => `{${columns.map((name) => `${JSON.stringify(name)}:${JSON.stringify(row[name] ?? "")}`)}}`);
  // Excel needs the mark to read UTF-8, and scripts trip over it. Anything but plain UTF-8 came from a spreadsheet.
  const mark =
    source && source.format !== "parquet" && (source.byteOrderMark || source.encoding !== "utf-8") ? "\ufeff" : "";

  switch (extname(path).toLowerCase()) {
    case ".csv":
      return mark + formatCsv(grid(), source?.delimiter === ";" ? ";" : ",");
    case ".tsv":
      return mark + formatCsv(grid(), "\t");
    case ".json":
      return `[\n${objects().join(",\n")}\n]\n`;
    case ".jsonl":
    case ".ndjson":
      return [...objects(), ""].join("\n");
    case ".xlsx":
      return (await import("../formats/xlsx/format-xlsx.js")).formatXlsx(grid());
    default:
      throw new InputError(
        "invalid_option",
        `Can't write ${path}. End its name in .csv, .tsv, .json, .jsonl or .xlsx.`,
      );
  }
}

/**
 * Writes rows atomically, in the format that the path's ending names. No cell becomes a formula: in CSV and TSV, one that
 * would gets an apostrophe in front. With the `source` of a table that was read, CSV suits the program that saved that.
 */
export async function writeTable(path: string, table: Content): Promise<void> {
  await writeAtomically(path, await format(path, table));
}
