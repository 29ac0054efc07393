/** A target's cells, in the order of the rows. */
export interface TargetColumn {
  path: string;
  name: string;
  values: readonly string[];
  lines: readonly number[];
  warn(message: string): void;
}

/** How often each value occurs, in the order that they first do. */
export function tally(values: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}
