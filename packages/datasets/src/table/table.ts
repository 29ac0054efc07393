/** How a file was saved. */
export interface TableSource {
  format: "csv" | "json" | "jsonl" | "xlsx";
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
  /** The line of the file, or the row of the sheet, on which each row starts. */
  lines: number[];
  /** Whatever was left out or guessed. */
  warnings: string[];
  source: TableSource;
}

export interface TableOptions {
  /** Such as `windows-1250` or `shift_jis`. Default: what the file marks, else UTF-8, else a guess with a warning. */
  encoding?: string;
  /** The workbook's sheet, or the JSON key, that holds the rows. */
  sheet?: string;
  /** A larger file, or a workbook that unpacks to more, is refused unread. Default: 100 MB. */
  maxBytes?: number;
  signal?: AbortSignal;
}

/** A file that is being read. */
export interface Reading extends TableOptions {
  path: string;
  maxBytes: number;
  warn(message: string): void;
}

/** What a format's parser gives. */
export type Parsed = Omit<Table, "warnings">;
