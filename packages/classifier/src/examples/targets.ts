import { InputError } from "@kit/core";
import { excerpt, isRecord } from "@kit/core/internal";

export type Label = string | number | boolean | null;

export interface TargetField {
  /** Null when the target is a label or a list, and no object. */
  name: string | null;
  /** Whether a row has a list of labels, which may be empty. Otherwise it has exactly one. */
  list: boolean;
  labels: Label[];
}

/** A field, and each example's labels as positions in the field's `labels`. */
export interface LabelledField extends TargetField {
  rows: number[][];
}

const MOST_LABELS = 1000;
/** Up to this many labels, it doesn't matter that most of them have only one example. */
const FEW_LABELS = 20;

export const isLabel = (value: unknown): value is Label =>
  value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

/** What a target or an answer holds for one field. */
export function fieldOf(target: unknown, name: string | null): unknown {
  if (name === null) return target;
  return isRecord(target) && Object.hasOwn(target, name) ? target[name] : undefined;
}

function compareLabels(a: Label, b: Label): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  return `${typeof a} ${a}` < `${typeof b} ${b}` ? -1 : 1;
}

function readField(targets: readonly unknown[], name: string | null): LabelledField {
  const subject = name === null ? "The target" : `The target "${name}"`;
  const list = targets.some((target) => Array.isArray(fieldOf(target, name)));
  const given = targets.map((target, index) => {
    const value = fieldOf(target, name);
    const labels = list ? value : [value];
    if (Array.isArray(labels) && labels.every(isLabel)) return [...new Set(labels)];
    const found = value === undefined ? "is missing" : `is "${excerpt(value)}"`;
    const wanted = list
      ? "a list of labels in every example"
      : "a label (a text, a number or a boolean), or a list of them";
    throw new InputError("invalid_target", `${subject} of examples[${index}] ${found}. A classifier needs ${wanted}.`);
  });

  const all = given.flat();
  const labels = [...new Set(all)].sort(compareLabels);
  if (labels.length > MOST_LABELS || labels.length > Math.max(FEW_LABELS, all.length / 2)) {
    const message = `${subject} has ${labels.length} different values in ${targets.length} examples. A classifier needs labels that repeat, and at most ${MOST_LABELS} of them.`;
    throw new InputError("invalid_target", message);
  }
  const positions = new Map(labels.map((label, position) => [label, position]));
  return { name, list, labels, rows: given.map((row) => row.map((label) => positions.get(label) as number)) };
}

export function readTargets(targets: readonly unknown[]): LabelledField[] {
  const names = isRecord(targets[0])
    ? [...new Set(targets.flatMap((target) => (isRecord(target) ? Object.keys(target) : [])))]
    : [null];
  const fields = names.map((name) => readField(targets, name));
  if (fields.every(({ list, labels }) => labels.length < (list ? 1 : 2))) {
    throw new InputError("invalid_target", "Every example has the same target, so a classifier has nothing to learn.");
  }
  return fields;
}
