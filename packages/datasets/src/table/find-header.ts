import type { JsonValue } from "../formats/json/read-json-value.js";

/** A record of a CSV file, or a row of a sheet. */
export interface GridRow {
  line: number;
  cells: string[];
  /** The cells with their types, in a row of JSON. */
  stored?: JsonValue[];
}

export const isFilled = (cell: string | undefined) => cell !== undefined && cell.trim() !== "";

const LOOK_AHEAD = 30;
const filled = ({ cells }: GridRow) => cells.filter(isFilled).length;
const firstFilled = ({ cells }: GridRow) => cells.findIndex(isFilled);
const extent = ({ cells }: GridRow) => cells.findLastIndex(isFilled) + 1;

/** A few names with gaps between them, each over several columns that the next row names in full. */
function isGroupRow(row: GridRow, header: GridRow): boolean {
  const names = header.cells.slice(firstFilled(header), extent(header));
  const hasGaps = filled(row) < extent(row) - firstFilled(row) && filled(row) <= names.length / 2;
  return hasGaps && new Set(names).size === names.length && names.every((name) => /\p{L}/u.test(name));
}

/** Where the header is among rows that aren't empty. What comes before it is a title, or notes on the export. */
export function findHeader(rows: readonly GridRow[]): number {
  const top = rows.slice(0, LOOK_AHEAD);
  const extents = top.map(extent).sort((a, b) => a - b);
  const usual = extents[extents.length >> 1] ?? 0;
  const wide = top.findIndex((row) => filled(row) > 1 && extent(row) >= usual);
  const [header, above] = [top[wide], top.slice(0, wide)];
  if (!header) return 0;

  // A list of one column may have a remark beside one of its rows.
  if (top.slice(wide).filter((row) => filled(row) > 1).length < Math.min(2, top.length - wide) && wide > 1) return 0;
  const setApart = header.line > (above.at(-1)?.line ?? 0) + 1;
  const isNote = (row: GridRow) =>
    row.cells[0]?.startsWith("#") || (filled(row) === 1 && firstFilled(row) <= firstFilled(header));
  if (setApart && above.every((row) => extent(row) < extent(header) && (isNote(row) || filled(row) < 3))) return wide;
  return top.findIndex((row, index) => index === wide || !(isNote(row) || isGroupRow(row, header)));
}
