import { readFile } from "node:fs/promises";
import { InputError } from "@kit/core";
import { fileError } from "@kit/core/files";
import { parseCsv } from "../formats/parse-csv.js";

/** A file's rows under their column names. Every cell is text, as it was written. */
export interface Table {
  columns: string[];
  rows: Record<string, string>[];
  warnings: string[];
}

function decode(bytes: Uint8Array, path: string): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new InputError("data_unreadable", `${path} is not UTF-8 text. Save it as "CSV UTF-8".`, { cause });
  }
}

/** Reads a CSV file whose first row names the columns. */
export async function readTable(path: string, { signal }: { signal?: AbortSignal } = {}): Promise<Table> {
  const bytes = await readFile(path, { signal }).catch((error: unknown) => {
    signal?.throwIfAborted();
    throw fileError("read", path, error);
  });
  const [header, ...records] = parseCsv(decode(bytes, path), path);
  if (!header) throw new InputError("data_unreadable", `${path} is empty. It needs a header row and examples.`);

  const columns = header.map((name) => name.trim());
  const repeated = columns.find((name, index) => columns.indexOf(name) !== index);
  if (repeated !== undefined) {
    throw new InputError("data_unreadable", `${path} has two columns named "${repeated}". Rename one.`);
  }
  const rows = records.map((cells) => Object.fromEntries(columns.map((name, index) => [name, cells[index] ?? ""])));
  return { columns, rows, warnings: [] };
}
