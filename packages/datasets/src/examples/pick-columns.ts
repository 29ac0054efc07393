import { InputError } from "@kit/core";
import type { Choice } from "../nested/nested-choice.js";
import { unreadable } from "../table/messages.js";
import { requireColumn } from "../table/require-column.js";

/** The inputs and targets, each as the name that was asked for and the file's own spelling of it. */
export function pickColumns(path: string, columns: readonly string[], { target, input }: Choice) {
  const pick = (names: readonly string[]) =>
    names.map((name) => ({ name, column: requireColumn(path, columns, name) }));
  const targets = pick(target);
  if (targets.length === 0) {
    throw new InputError("invalid_option", `Name the target, the column with the right answer: ${columns.join(", ")}.`);
  }
  const isTarget = (column: string) => targets.some((picked) => picked.column === column);
  const inputs = pick(input ?? columns.filter((column) => !isTarget(column)));

  const both = inputs.find(({ column }) => isTarget(column));
  if (both)
    throw new InputError("invalid_option", `"${both.name}" is the target, so it can't be an input too. Leave it out.`);
  if (inputs.length === 0) throw unreadable(`${path} has no column but the target. Add one with the input.`);
  return { inputs, targets };
}
