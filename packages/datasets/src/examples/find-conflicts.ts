import type { TextExample } from "./read-dataset.js";

/** The lines of each group of rows that have the same input, but not the same target. */
export function findConflicts(examples: readonly TextExample[], lines: readonly number[]): number[][] {
  const keyOf = (fields: Record<string, string> = {}) => Object.values(fields).join("\0");
  const groups = new Map<string, number[]>();
  for (const [index, { input }] of examples.entries()) {
    const key = keyOf(input);
    if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  }
  return [...groups.values()]
    .filter((group) => group.length > 1 && new Set(group.map((index) => keyOf(examples[index]?.target))).size > 1)
    .map((group) => group.map((index) => lines[index] as number));
}
