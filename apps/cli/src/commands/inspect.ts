import { excerpt } from "@kit/core";
import { readTable } from "@kit/datasets";
import { count, printable } from "../display/format.js";

const SHOWN_ROWS = 20;

function grid(lines: readonly (readonly string[])[]): string[] {
  const cells = lines.map((line) => line.map((cell) => excerpt(cell, 60)));
  const widths = (cells[0] ?? []).map((_cell, column) => Math.max(...cells.map((line) => line[column]?.length ?? 0)));
  return cells.map((line) =>
    line
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

export async function inspectCommand(path: string, flags: { json?: boolean }, signal: AbortSignal): Promise<void> {
  const { columns, rows: all, warnings } = await readTable(path, { signal });
  const rows = all.slice(0, SHOWN_ROWS);
  if (flags.json) return console.log(JSON.stringify({ columns, rowCount: all.length, rows, warnings }));

  const lines = [
    `${count(all.length, "row")}, ${count(columns.length, "column")}`,
    "",
    ...grid([columns, ...rows.map((row) => columns.map((name) => row[name] ?? ""))]),
    ...(all.length > rows.length ? [`and ${all.length - rows.length} more`] : []),
    ...warnings.map((warning) => `warning: ${warning}`),
  ];
  console.log(printable(lines.join("\n")));
}
