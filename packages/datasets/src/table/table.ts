import type { JsonValue } from "../formats/json/read-json-value.js";

/** How a file was saved. */
export interface TableSource {
  format: "csv" | "json" | "jsonl" | "xlsx" | "parquet";
  encoding?: string;
  byteOrderMark?: boolean;
  /** Missing for a file of one column. */
  delimiter?: string;
  /** The workbook's sheet, or the JSON key, that held the rows. */
  sheet?: string;
}

/** A file's rows under their column names. Every cell is text, as it was written. */
export interface Table {
  columns: string[];
  rows: Record<string, string>[];
  /** The line of the file, or the row of the sheet or Parquet file, on which each row starts. */
  lines: number[];
  /** Whatever was left out or guessed. */
  warnings: string[];
  source: TableSource;
}

/** What a cell holds when a file is read with `typed: true`. */
export type CellValue = string | number | boolean | null | CellValue[] | { [key: string]: CellValue };

/** A table that was read with `typed: true`. */
export interface TypedTable extends Omit<Table, "rows"> {
  rows: Record<string, CellValue>[];
}

export interface TableOptions {
  /** Such as `windows-1250` or `shift_jis`. Default: what the file marks, else UTF-8, else a guess with a warning. */
  encoding?: string;
  /** The workbook's sheet, or the JSON key, that holds the rows. */
  sheet?: string;
  /** The names of the columns, for a file that has no header. With `headerRows`, they replace the header's names. */
  columns?: readonly string[];
  /** How many rows the header takes. The names in several rows are joined with a space. Default: detected. */
  headerRows?: number;
  /** How many rows under the header to leave out, such as one of units. Default: detected. */
  skipRows?: number;
  /**
   * Columns to add from nested values: paths such as `outputs.answer`, or the parts of a chat, such as `user`. A name that
   * is a column already, or that no row has, adds nothing.
   */
  paths?: readonly string[];
  /** A larger file, or one that unpacks to more, is refused. Default: 100 MB. */
  maxBytes?: number;
  /** A file with a cell of more characters is refused. Default: 1,000,000. */
  maxCellLength?: number;
  signal?: AbortSignal;
}

/** A file that is being read. */
export interface Reading extends TableOptions {
  path: string;
  maxBytes: number;
  maxCellLength: number;
  warn(message: string): void;
}

/** A column's values with the types that the file gave them. A row that lacks the column has undefined. */
export type StoredValues = (JsonValue | undefined)[];

/** What a format's parser gives. */
export interface Parsed extends Omit<Table, "warnings"> {
  /** Missing where the format has only text, as CSV does. */
  storedValues?(column: string): StoredValues | undefined;
}
