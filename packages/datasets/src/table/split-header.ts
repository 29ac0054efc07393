import { InputError } from "@kit/core";
import { excerpt } from "@kit/core/internal";
import { spellingKey } from "../text/spelling.js";
import { findHeader, type GridRow, isFilled } from "./find-header.js";
import { continuesHeader, isUnitRow, looksLikeExample, looksLikeHeader, mayBeHeading } from "./header-signs.js";
import { counted, unreadable } from "./messages.js";
import type { Reading } from "./table.js";

/** The columns' names, and the rows under them. */
interface Split {
  header: GridRow;
  below: GridRow[];
}

const SAMPLE_ROWS = 200;
const sampleFrom = (rows: readonly GridRow[], start: number) => rows.slice(start, start + SAMPLE_ROWS);
const quoted = (row: GridRow) => `"${excerpt(row.cells.filter(isFilled).join(" "), 40)}"`;
const widest = (rows: readonly GridRow[]) => rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);

/** Joins each column's names from top to bottom. A name also covers the gaps to its right, as a merged cell does. */
function joinNames(rows: readonly GridRow[]): string[] {
  let covering: string[] = [];
  return Array.from({ length: widest(rows) }, (_name, place) => {
    const own = rows.map(({ cells }) => cells[place]?.trim() ?? "");
    const first = own.findIndex(isFilled);
    if (first < 0) return "";
    covering = [...covering.slice(0, first), ...own.slice(first)];
    return [...new Set(covering.filter(isFilled))].join(" ");
  });
}

function headerOfFile(rows: GridRow[], reading: Reading): Split {
  const { path, warn, headerRows } = reading;
  let start = findHeader(rows);
  // The upper row of a header of several rows looks like a title, so it may have been passed over.
  const isUpperRow = (index: number) => {
    const row = rows[index];
    return row && row.line + 1 === rows[index + 1]?.line && row.cells.slice(1).some(isFilled);
  };
  for (let more = (headerRows ?? 1) - 1; more > 0 && isUpperRow(start - 1); more--) start--;

  const [title, header, next] = [rows[0], rows[start], rows[start + 1]];
  if (!title || !header) throw unreadable(`${path} is empty. It needs a header row and examples.`);
  if (start > 0) {
    warn(`has its header on line ${header.line}. Skipped ${counted(start, "row")} above it (${quoted(title)}).`);
  }

  let height = headerRows ?? 1;
  if (headerRows === undefined && reading.skipRows === undefined && next) {
    const sample = sampleFrom(rows, start + 2);
    if (continuesHeader(header, next, sample) && !isUnitRow(next, sample)) {
      height = 2;
      warn(
        `has a header of two rows (lines ${header.line}, ${next.line}), whose names were joined. If line ${next.line} is an example, say so (--header-rows 1).`,
      );
    }
  }
  if (headerRows === undefined && height === 1 && looksLikeExample(header, sampleFrom(rows, start + 1))) {
    warn(
      `may have no header: line ${header.line} (${quoted(header)}) looks like an example, but was read as the columns' names. Name the columns (--columns), or confirm the header (--header-rows 1).`,
    );
  }
  const cells = height === 1 ? header.cells : joinNames(rows.slice(start, start + height));
  return { header: { line: header.line, cells }, below: rows.slice(start + height) };
}

function headerFromOption(rows: GridRow[], columns: readonly string[], reading: Reading): Split {
  const { path, warn, headerRows, skipRows } = reading;
  const [first] = rows;
  if (!first) throw unreadable(`${path} is empty. It needs examples.`);
  const isHeader =
    first.cells.length === columns.length &&
    columns.every((name, place) => spellingKey(name) === spellingKey(first.cells[place] ?? ""));
  const below = headerRows === undefined ? rows.slice(isHeader ? 1 : 0) : headerOfFile(rows, reading).below;

  const top = sampleFrom(below, 0);
  const isTooWide = ({ cells }: GridRow) => cells.slice(columns.length).some(isFilled);
  if (top.length > 0 && (widest(top) < columns.length || top.every(isTooWide))) {
    throw new InputError(
      "invalid_option",
      `${path} has ${counted(widest(top), "column")}, but got ${counted(columns.length, "name")}. Give one for each column (--columns).`,
    );
  }
  if (below[0] === first && skipRows === undefined && looksLikeHeader(first, sampleFrom(rows, 1))) {
    warn(
      `may have a header: line ${first.line} (${quoted(first)}) was read as an example. If it is a header, say so (--header-rows 1); if not, confirm it (--skip-rows 0).`,
    );
  }
  return { header: { line: (below[0]?.line ?? 1) - 1, cells: [...columns] }, below };
}

/** How many rows under the header are no examples. */
function rowsToSkip({ header, below }: Split, { warn, skipRows, headerRows, columns }: Reading): number {
  const [first] = below;
  if (skipRows !== undefined || !first) return skipRows ?? 0;
  const sample = sampleFrom(below, 1);
  if (isUnitRow(first, sample)) {
    warn(`has a row of units on line ${first.line} (${quoted(first)}), left out. To keep it, say so (--skip-rows 0).`);
    return 1;
  }
  if (headerRows === undefined && !columns && mayBeHeading(header, first, sample)) {
    warn(
      `may have units or more names on line ${first.line} (${quoted(first)}), which was read as an example. Leave it out (--skip-rows 1), join it to the header (--header-rows 2), or keep it (--skip-rows 0).`,
    );
  }
  return 0;
}

/** Parts rows that aren't empty into the header and the examples. Each guess gets a warning that names its flag. */
export function splitHeader(rows: GridRow[], reading: Reading): Split {
  const split = reading.columns ? headerFromOption(rows, reading.columns, reading) : headerOfFile(rows, reading);
  split.below.splice(0, rowsToSkip(split, reading));
  return split;
}
