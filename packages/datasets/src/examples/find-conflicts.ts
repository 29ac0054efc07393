import type { TextExample } from "./read-dataset.js";

const keyOf = (fields: Record<string, string> = {}) => Object.values(fields).join("\0");

/** The lines of each group of rows that have the same input, but not the same target. */
export function findConflicts(examples: readonly TextExample[], lines: readonly number[]): number[][] {
  const firstWith = new Map<string, number>();
  const repeats = new Map<number, number[]>();
  for (const [index, { input }] of examples.entries()) {
    const key = keyOf(input);
    const first = firstWith.get(key);
    if (first === undefined) firstWith.set(key, index);
    else if (!repeats.get(first)?.push(index)) repeats.set(first, [first, index]);
  }
  return [...repeats.values()]
    .filter((group) => new Set(group.map((index) => keyOf(examples[index]?.target))).size > 1)
    .map((group) => group.map((index) => lines[index] as number));
}
