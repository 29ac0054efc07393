import { tidy } from "../text/spelling.js";
import { buildRows } from "./build-rows.js";
import { type GridRow, isFilled } from "./find-header.js";
import { checkCell } from "./limits.js";
import { atLines, counted, unreadable } from "./messages.js";
import { splitHeader } from "./split-header.js";
import type { Parsed, Reading } from "./table.js";

const TOTAL = /^((grand )?totals?|sum):?$/i;

/** Each column's name and place. One without a name counts only if it holds something. */
function nameColumns(header: GridRow, body: readonly GridRow[], { path, warn }: Reading): Map<string, number> {
  const places = new Map<string, number>();
  for (const [place, cell] of header.cells.entries()) {
    const given = tidy(cell).replace(/\s+/g, " ");
    if (!given && !body.some(({ cells }) => isFilled(cells[place]))) continue;
    const name = given || `column ${place + 1}`;
    if (!given) warn(`has a column without a name, which is now "${name}".`);
    if (places.has(name))
      throw unreadable(
        `${path} has two columns named "${name}" on line ${header.line}. Rename one. If the header has two rows, say so (--header-rows 2); if there is none, name the columns (--columns).`,
      );
    places.set(name, place);
  }
  return places;
}

function checkWidths(body: readonly GridRow[], width: number, needed: number, { path, warn }: Reading): void {
  const long = body.find(({ cells }) => cells.length > width && cells.slice(width).some(isFilled));
  if (long) {
    throw unreadable(
      `${path} has ${long.cells.length} cells on line ${long.line}, but its header has ${width}. Put cells that hold the delimiter in quotes.`,
    );
  }
  const short = body.filter(({ cells }) => cells.length < needed).map(({ line }) => line);
  if (short.length > 0) {
    warn(`has ${counted(short.length, "row")} with too few cells (${atLines(short)}). The rest were read as empty.`);
  }
}

/** Finds the table in a grid of cells, and accounts for every row that is no part of it. */
export function fromGrid(grid: readonly GridRow[], reading: Reading): Omit<Parsed, "source"> {
  const { warn } = reading;
  const used: GridRow[] = [];
  const empty: GridRow[] = [];
  for (const row of grid) {
    for (const cell of row.cells) checkCell(cell, row.line, reading);
    (row.cells.some(isFilled) ? used : empty).push(row);
  }
  const { header, below } = splitHeader(used, reading);

  function leaveOut(rows: readonly GridRow[], kind: string) {
    if (rows.length > 0)
      warn(`has ${counted(rows.length, kind)}, left out (${atLines(rows.map(({ line }) => line))}).`);
  }
  const lastLine = used.at(-1)?.line ?? 0;
  const names = header.cells.map(tidy);
  const repeatsHeader = ({ cells }: GridRow) =>
    cells.length > 1 && names.every((name, place) => tidy(cells[place] ?? "") === name);
  const repeated = new Set(below.filter(repeatsHeader));
  const body = repeated.size > 0 ? below.filter((row) => !repeated.has(row)) : below;
  leaveOut([...repeated], "repeated header");
  leaveOut(
    empty.filter(({ line }) => line > header.line && line < lastLine),
    "empty row",
  );

  const last = body.at(-1);
  if (last && TOTAL.test(last.cells.find(isFilled)?.trim() ?? "")) {
    warn(`ends in what looks like a total, on line ${last.line}. It was read as a row; delete it if it is none.`);
  }

  const places = nameColumns(header, body, reading);
  checkWidths(body, header.cells.length, ([...places.values()].at(-1) ?? 0) + 1, reading);
  const columns = [...places].map(([name, place]) => ({
    name,
    valueAt: (row: number) => body[row]?.cells[place] ?? "",
  }));
  const storedValues = (name: string) => body.map(({ stored }) => stored?.[places.get(name) ?? -1]);
  return {
    columns: [...places.keys()],
    rows: buildRows(body.length, columns),
    lines: body.map(({ line }) => line),
    ...(body[0]?.stored && { storedValues }),
  };
}
