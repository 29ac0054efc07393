import { InputError } from "@kit/core";
import { excerpt } from "@kit/core/internal";
import type { Reading } from "./table.js";

export const MAX_BYTES = 100e6;
export const MAX_CELL_LENGTH = 1e6;
export const MAX_DEPTH = 100;

/** An empty cell takes no room in JSON or Parquet, but it does in memory. It counts as this many bytes. */
const BYTES_PER_CELL = 4;

const grouped = (amount: number) => amount.toLocaleString("en");

/** Leave `bytes` out when unpacking stopped at the limit, so that the whole size is unknown. */
export function tooLarge(subject: string, bytes: number | undefined, maxBytes: number): InputError {
  const size = (amount: number) => (amount < 1e6 ? `${amount} bytes` : `${Math.ceil(amount / 1e6)} MB`);
  const excess = bytes === undefined ? "more than the limit of" : `${size(bytes)}, and the limit is`;
  return new InputError(
    "data_too_large",
    `${subject} ${excess} ${size(maxBytes)}. Split it, take a sample of its rows, or raise the limit (--max-bytes).`,
  );
}

export function checkCell(cell: string, line: number, { path, maxCellLength }: Reading): void {
  if (cell.length <= maxCellLength) return;
  const start = excerpt(cell.slice(0, 100), 30);
  throw new InputError(
    "data_too_large",
    `${path} has a cell of ${grouped(cell.length)} characters on line ${line} ("${start}"), and the limit is ${grouped(maxCellLength)}. Shorten it, or raise the limit (--max-cell-length).`,
  );
}

export function checkCellCount(rows: number, columns: number, { path, maxBytes }: Reading): void {
  const bytes = rows * columns * BYTES_PER_CELL;
  if (bytes <= Math.max(maxBytes, MAX_BYTES)) return;
  throw tooLarge(`${path} has ${grouped(rows)} rows of ${grouped(columns)} columns, which take`, bytes, maxBytes);
}
