import { KitError } from "@kit/core";
import { messageOf } from "@kit/core/internal";
import { unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { fromGrid } from "../../table/from-grid.js";
import { tooLarge } from "../../table/limits.js";
import { someOf, unreadable } from "../../table/messages.js";
import { pickSheet } from "../../table/pick-sheet.js";
import type { Parsed, Reading } from "../../table/table.js";

const isXml = ({ name }: { name: string }) => /\.(xml|rels)$/.test(name);

/** By the archive's own directory. Unpacking never gives more than that says. */
function unpackedSize(bytes: Uint8Array): number {
  let total = 0;
  unzipSync(bytes, {
    filter(entry) {
      if (isXml(entry)) total += entry.originalSize;
      return false;
    },
  });
  return total;
}

/** Excel shows 15 digits, and so hides the binary rounding of what it stores. */
const numberText = (stored: string) =>
  /^-?\d+$/.test(stored) ? stored : String(Number(Number(stored).toPrecision(15)));

function textOf(cell: unknown): string {
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (!(cell instanceof Date)) return String(cell ?? "").replace(/\r\n?/g, "\n");
  const [day = "", time = ""] = new Date(Math.round(cell.getTime() / 1000) * 1000).toISOString().split(/[T.]/);
  // A time alone is stored as one on the day before the calendar starts.
  if (day < "1900") return time;
  return time === "00:00:00" ? day : `${day} ${time}`;
}

async function readSheets(bytes: Uint8Array, { path, maxBytes }: Reading) {
  try {
    const size = unpackedSize(bytes);
    if (size > maxBytes) throw tooLarge(`${path} unpacks to`, size, maxBytes);
    // The reader would unpack large parts in a worker of evaluated code, which some of Node's flags break.
    const unpacked = zipSync(unzipSync(bytes, { filter: isXml }), { level: 0 });
    return await readWorkbook(unpacked.buffer as ArrayBuffer, { trim: false, parseNumber: numberText });
  } catch (cause) {
    if (cause instanceof KitError) throw cause;
    throw unreadable(`${path} can't be read as a workbook (${messageOf(cause)}). Save it as xlsx or CSV.`, cause);
  }
}

export async function parseXlsx(bytes: Uint8Array, reading: Reading): Promise<Parsed> {
  const sheets = (await readSheets(bytes, reading)).filter(({ data }) => data.length > 0);
  if (sheets.length === 0) throw unreadable(`${reading.path} is empty. It needs a header row and examples.`);
  const isTable = ({ data }: (typeof sheets)[number]) => data.length > 1 && (data[0]?.length ?? 0) > 1;
  // A cover sheet often comes first.
  const ordered = [...sheets.filter(isTable), ...sheets.filter((sheet) => !isTable(sheet))];
  const [sheet, data] = pickSheet(
    ordered.map((each) => [each.sheet, each.data]),
    reading,
  );
  if (sheets.length > 1 && reading.sheet === undefined) {
    const others = someOf(ordered.slice(1).map((other) => `"${other.sheet}"`));
    reading.warn(`has ${sheets.length} sheets. Read "${sheet}", and not ${others}; name one to change that (--sheet).`);
  }
  const grid = data.map((cells, index) => ({ line: index + 1, cells: cells.map(textOf) }));
  return { ...fromGrid(grid, reading), source: { format: "xlsx", sheet } };
}
