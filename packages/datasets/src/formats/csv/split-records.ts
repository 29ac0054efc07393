import { CsvError, type Options, parse } from "csv-parse/sync";
import type { GridRow } from "../../table/find-header.js";
import { splitRegular } from "./split-regular.js";

export interface Records {
  rows: GridRow[];
  /** The line of a record with a quote that is never closed. The rows are those before it. */
  openQuote?: number;
}

function linesIn(cells: readonly string[]): number {
  let lines = 1;
  for (const cell of cells) if (cell.includes("\n")) lines += cell.split("\n").length - 1;
  return lines;
}

/** Splits text into records. A quote inside a cell is text, as it is to a spreadsheet. */
export function splitRecords(text: string, delimiter: string | undefined, options?: Options): Records {
  // Decoded text has no carriage return, so that one splits nothing.
  const mark = delimiter ?? "\r";
  const regular = options ? undefined : splitRegular(text, mark);
  if (regular) return { rows: regular };

  const read = (more?: Options): string[][] =>
    parse(text, {
      delimiter: mark,
      record_delimiter: "\n",
      relax_quotes: true,
      relax_column_count: true,
      ...options,
      ...more,
    });
  let records: string[][];
  let unfinished = false;
  try {
    records = read();
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    records = error.records ? read({ to: Number(error.records) }) : [];
    unfinished = true;
  }

  // A stray opening quote swallows the rows up to the next quote. A cell that was meant is in the text in its quoted form.
  let searched = 0;
  function swallows(cell: string): boolean {
    if (!cell.startsWith('"') || !cell.includes("\n")) return false;
    searched = text.indexOf(`"${cell.replaceAll('"', '""')}"`, searched);
    return searched < 0;
  }
  const rows: GridRow[] = [];
  let line = 1;
  for (const cells of records) {
    if (cells.some(swallows)) return { rows, openQuote: line };
    rows.push({ line, cells });
    line += linesIn(cells);
  }
  return { rows, openQuote: unfinished ? line : undefined };
}
