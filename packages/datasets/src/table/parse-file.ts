import { decodeText } from "../text/decode-text.js";
import { unreadable } from "./messages.js";
import { readBytes } from "./read-bytes.js";
import type { Parsed, Reading } from "./table.js";

const ZIP = "504b0304";
/** Both the old Excel format and a workbook with a password start so. */
const COMPOUND_FILE = "d0cf11e0";

/** Its mark is the letters PAR1, which a column's name could start with too. The first page's header follows them. */
const isParquet = (bytes: Buffer) =>
  bytes.toString("latin1", 0, 4) === "PAR1" &&
  (bytes[4] === 0x15 || bytes.toString("latin1", bytes.length - 4) === "PAR1");

/** Rows that were copied from a chat come in a code fence. Its first line stays, empty, so that lines keep their numbers. */
function withoutFence(text: string): string {
  const opening = /^```\w* *(?=\n)/.exec(text)?.[0];
  return opening && text.trimEnd().endsWith("\n```") ? text.trimEnd().slice(opening.length, -3) : text;
}

function isJson(text: string, path: string): boolean {
  if (/\.(jsonl?|ndjson)(\.gz)?$/i.test(path) || /^\s*(\[\s*)?\{\s*"/.test(text)) return true;
  return !/\.[ct]sv(\.gz)?$/i.test(path) && /^\s*\[\s*\[\s*"/.test(text);
}

/** Reads a file in whichever format it has. The content decides, since files are often saved under the wrong ending. */
export async function parseFile(reading: Reading): Promise<Parsed> {
  const { path } = reading;
  const bytes = await readBytes(reading);
  const signature = bytes.toString("hex", 0, 4);
  if (signature === ZIP) return (await import("../formats/xlsx/parse-xlsx.js")).parseXlsx(bytes, reading);
  if (isParquet(bytes)) return (await import("../formats/parquet/parse-parquet.js")).parseParquet(bytes, reading);
  if (signature === COMPOUND_FILE) {
    throw unreadable(`${path} is an old Excel file or has a password. Save it as xlsx without one, or as CSV.`);
  }

  const { text: content, ...saved } = await decodeText(bytes, reading);
  const text = withoutFence(content);
  if (text.trim() === "") throw unreadable(`${path} is empty. It needs a header row and examples.`);
  const table = isJson(text, path)
    ? (await import("../formats/json/parse-json-rows.js")).parseJsonRows(text, reading)
    : (await import("../formats/csv/parse-csv.js")).parseCsv(text, reading);
  return { ...table, source: { ...table.source, ...saved } };
}
