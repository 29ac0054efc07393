import { InputError } from "@kit/core";
import { excerpt, isRecord } from "@kit/core/internal";
import { hashOf } from "@kit/core/internal/hash";
import { requireColumn } from "@kit/datasets/internal";
import type { Example } from "@kit/trainer";
import { labelsOf } from "@kit/trainer/internal";
import type { Task } from "../../task/module/load-task-module.js";
import type { Session } from "../../task/session.js";
import { CORRECT, FIELD, labelCell, ROW, ROW_PREFIX, readDoubtsFile } from "./doubts-file.js";

const fieldIn = (target: unknown, field: string) => (isRecord(target) ? target[field] : target);

/** The label, or list of labels, that a cell names. Only the data's own labels are taken, so a typing error is caught. */
function labelIn(cell: string, values: readonly unknown[], place: string): unknown {
  const known = [...new Set(values.flat())];
  function find(text: string): unknown {
    // A label that looks like a formula was written with an apostrophe in front.
    const spellings = [text, text.replace(/^'/, "")];
    const matching = (fold: (text: string) => string) =>
      known.filter((label) => spellings.map(fold).includes(fold(labelCell(label))));
    const found = [...matching((same) => same), ...matching((each) => each.toLowerCase())];
    if (found.length > 0) return found[0];
    const labels = excerpt(known.map(labelCell).join(", "), 300);
    throw new InputError(
      "invalid_target",
      `${place} has "${text}", which is no label of the data. Use one of: ${labels}.`,
    );
  }
  if (!values.some(Array.isArray)) return find(cell);
  const whole = new Map(known.map((label) => [labelCell(label).toLowerCase(), labelCell(label)]));
  return [...labelsOf(cell, whole).values()].map(find);
}

/** The rows that the user has filled in, in files of doubtful labels, as examples with their right targets. */
export async function readCorrections(paths: readonly string[], task: Task, { signal }: Session): Promise<Example[]> {
  const examples = [...task.data, ...(task.val ?? [])];
  const byId = new Map(examples.map((example) => [ROW_PREFIX + hashOf(example.input), example]));
  const corrected = new Map<string, Example>();
  for (const path of paths) {
    const { columns, rows } = await readDoubtsFile(path, signal);
    const [correct, column, row] = [CORRECT, FIELD, ROW].map((name) => requireColumn(path, columns, name));
    const cellOf = (cells: Record<string, string>, name = "") => cells[name]?.trim() ?? "";
    if (!rows.some((cells) => cellOf(cells, correct))) {
      throw new InputError(
        "invalid_option",
        `${path} holds no correction. Put the right labels in its column "${CORRECT}".`,
      );
    }
    for (const [index, cells] of rows.entries()) {
      if (!cellOf(cells, correct)) continue;
      const place = `Row ${index + 1} of ${path}`;
      const id = cellOf(cells, row);
      const field = cellOf(cells, column);
      const example = corrected.get(id) ?? byId.get(id);
      if (!example || fieldIn(example.target, field) === undefined) {
        const message = `${place} matches no row of the data. Use the same files, --input and --target as the run that wrote it.`;
        throw new InputError("invalid_option", message);
      }
      const values = examples.map(({ target }) => fieldIn(target, field));
      const label = labelIn(cellOf(cells, correct), values, place);
      corrected.set(id, {
        ...example,
        target: isRecord(example.target) ? { ...example.target, [field]: label } : label,
      });
    }
  }
  return [...corrected.values()];
}
