import { excerpt } from "@kit/core/internal";

/** Cells in aligned columns, each on one line and cut to `longest`. */
export function gridLines(lines: readonly (readonly string[])[], longest = 60): string[] {
  const cells = lines.map((line) => line.map((cell) => excerpt(cell, longest)));
  const widths = (cells[0] ?? []).map((_cell, column) => Math.max(...cells.map((line) => line[column]?.length ?? 0)));
  return cells.map((line) =>
    line
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

/** Whole texts, each beside its name. */
export function factLines(facts: Readonly<Record<string, string>>): string[] {
  const width = Math.max(...Object.keys(facts).map((name) => name.length)) + 2;
  return Object.entries(facts).map(
    ([name, text]) => name.padEnd(width) + text.replaceAll("\n", `\n${" ".repeat(width)}`),
  );
}
