import { InputError, messageOf } from "@kit/core";
import { parse } from "csv-parse/sync";

/** The cells of each record. A record with another number of cells than the first is an error with its line. */
export function parseCsv(text: string, path: string): string[][] {
  try {
    return parse(text, { skip_empty_lines: true, relax_quotes: true, record_delimiter: ["\r\n", "\n", "\r"] });
  } catch (cause) {
    const message = `${path} is not valid CSV (${messageOf(cause)}). Put cells that hold commas or quotes in quotes.`;
    throw new InputError("data_unreadable", message, { cause });
  }
}
