/** A column's cells, in the order of the rows. */
type Cells = readonly string[];

function keyAt(columns: readonly Cells[], row: number): string {
  return columns.length === 1 ? (columns[0]?.[row] ?? "") : columns.map((cells) => cells[row]).join("\0");
}

/** The lines of each group of rows that have the same input, but not the same target. */
export function findConflicts(
  inputs: readonly Cells[],
  targets: readonly Cells[],
  lines: readonly number[],
): number[][] {
  // If one input never repeats, as an id doesn't, no rows are alike. That is much cheaper to see than to compare rows.
  if (inputs.some((cells) => new Set(cells).size === cells.length)) return [];
  const firstWith = new Map<string, number>();
  const repeats = new Map<number, number[]>();
  for (const row of lines.keys()) {
    const key = keyAt(inputs, row);
    const first = firstWith.get(key);
    if (first === undefined) firstWith.set(key, row);
    else if (!repeats.get(first)?.push(row)) repeats.set(first, [first, row]);
  }
  return [...repeats.values()]
    .filter((group) => new Set(group.map((row) => keyAt(targets, row))).size > 1)
    .map((group) => group.map((row) => lines[row] as number));
}
