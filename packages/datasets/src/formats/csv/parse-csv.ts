import { findHeader, type GridRow, isFilled } from "../../table/find-header.js";
import { fromGrid } from "../../table/from-grid.js";
import { unreadable } from "../../table/messages.js";
import type { Parsed, Reading } from "../../table/table.js";
import { findDelimiter } from "./find-delimiter.js";
import { splitRecords } from "./split-records.js";

const isUsed = ({ cells }: GridRow) => cells.some(isFilled);

/** In a file that was typed as `a, b, c`, the header shows that the spaces belong to the delimiter. */
function isSpacedOut(text: string, delimiter: string | undefined): boolean {
  const top = splitRecords(text.slice(0, 10_000), delimiter).rows.filter(isUsed);
  const spaced = (row?: GridRow) => row?.cells.slice(1).some((cell) => cell.startsWith(" ")) === true;
  const start = findHeader(top);
  const names = top[start]?.cells.slice(1) ?? [];
  return names.length > 0 && names.every((name) => name.startsWith(" ")) && top.slice(start + 1).some(spaced);
}

function readGrid(text: string, delimiter: string | undefined, path: string): GridRow[] {
  const { rows, openQuote } = splitRecords(text, delimiter, isSpacedOut(text, delimiter) ? { ltrim: true } : undefined);
  if (openQuote === undefined) return rows;
  if (delimiter === "\t") {
    // Many programs write TSV with no quoting at all.
    const plain = splitRecords(text, delimiter, { quote: false }).rows;
    if (new Set(plain.filter(isUsed).map(({ cells }) => cells.length)).size === 1) return plain;
  }
  throw unreadable(
    `${path} has a quote on line ${openQuote} that is never closed. Close it, and write a quote inside quotes as "".`,
  );
}

/** A title that was typed above the table has no quotes, so its commas split it as if it were the header. */
function withWholeTitle(grid: GridRow[], delimiter: string | undefined): GridRow[] {
  const [first, next] = grid;
  if (!first || !next || isUsed(next) || !first.cells.slice(1).every((cell) => cell.startsWith(" "))) return grid;
  const title = first.cells.join(delimiter);
  const readsAsProse = /\d/.test(title) || title.split(" ").length > first.cells.length + 1;
  return readsAsProse ? grid.with(0, { ...first, cells: [title] }) : grid;
}

/** Commas in a file that is said to have one column are part of its sentences. */
function delimiterFor(text: string, { columns }: Reading): string | undefined {
  const found = findDelimiter(text);
  return found === "," && columns?.length === 1 ? undefined : found;
}

export function parseCsv(content: string, reading: Reading): Parsed {
  const declared = /^"?sep=(.)"?[,;\t ]*(?=\n)/i.exec(content);
  const text = content.slice(declared?.[0].length);
  const delimiter = declared?.[1] ?? delimiterFor(text, reading);
  const records = readGrid(text, delimiter, reading.path);
  const grid = reading.columns && !reading.headerRows ? records : withWholeTitle(records, delimiter);
  return { ...fromGrid(grid, reading), source: { format: "csv", delimiter } };
}
