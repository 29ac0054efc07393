import { toText } from "@kit/core/internal";
import type { JsonSchema } from "@kit/dataclass";
import type { MetricName } from "../scoring/metric-names.js";

/** What a target column holds. With `nullable`, an empty answer is right for some rows. */
export type TargetKind = (
  | { kind: "label"; labels: string[] }
  | { kind: "labels"; labels: string[] }
  | { kind: "number"; unit?: string; worked?: true }
  | { kind: "amount" }
  | { kind: "date"; form: string; dayFirst?: boolean }
  | { kind: "structure" }
  | { kind: "sequence" }
  | { kind: "text"; long: boolean }
  | { kind: "criteria" }
) & { nullable?: true };

/** A target column, as it was understood. */
export interface Target {
  kind: TargetKind;
  /** What the model is asked for. */
  schema: JsonSchema;
  /** A cell as the model should write it. A cell that doesn't fit is returned as it is. */
  read(cell: unknown): unknown;
}

/** How the user says that the file writes numbers and dates. */
export interface Notation {
  /** The decimal mark of amounts. Default: what the column's values show. */
  decimal?: "." | ",";
  /** Whether `03/04/2026` is in April or in March. Default: what the column's values show. */
  dates?: "day-first" | "month-first";
}

/** What people write in a column of numbers or dates when there is none. */
export const saysNone = (text: string) => /^(?:n\/?a|n\.a\.|#n\/a|none|null|nan|nil|unknown|[-–—?])$/i.test(text);

/** A column that is yet to be understood. */
export interface Column extends Notation {
  name: string;
  /** Every row's value, as text or with its type. */
  cells: readonly unknown[];
  /** The cells that are not blank, as text. */
  texts: readonly string[];
  /** A row's whole input, as text. */
  inputAt(row: number): string;
  /** The metric that the user asked for, which settles some doubts. */
  metric?: MetricName;
  warn(message: string): void;
}

/** Whether a cell was left empty. An empty list is an answer, and so is not blank. */
export const isBlank = (cell: unknown) =>
  cell === undefined || cell === null || (typeof cell === "string" && !cell.trim());

export const textOf = (cell: unknown) => (cell instanceof Date ? cell.toISOString() : toText(cell)).trim();

export const shareOf = <T>(items: readonly T[], test: (item: T, index: number) => unknown) =>
  items.length === 0 ? 0 : items.filter(test).length / items.length;

/** How often each value occurs, the commonest first. */
export function tally<T>(values: readonly T[]): [T, number][] {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a);
}

/** A schema that also takes null. Its description stays on the outside, where the prompt shows it. */
export function orNull({ description, ...schema }: JsonSchema): JsonSchema {
  const onlyChoices = schema.anyOf && Object.keys(schema).length === 1 ? schema.anyOf : [schema];
  return { anyOf: [...onlyChoices, { type: "null" }], ...(description !== undefined && { description }) };
}

/** The same target, with null as the answer for an empty cell. */
export function nullable({ kind, schema, read }: Target): Target {
  return {
    kind: { ...kind, nullable: true },
    schema: orNull(schema),
    read: (cell) => (isBlank(cell) ? null : read(cell)),
  };
}

/** The target as it is, or a nullable one if some of the column's cells say that there is none. */
export function withGaps(target: Target, { name, texts, warn }: Column): Target {
  const gap = texts.find(saysNone);
  if (gap === undefined) return target;
  warn(`In ${name}, "${gap}" is taken to mean that there is none, and null is the right answer there.`);
  return nullable({ ...target, read: (cell) => (saysNone(textOf(cell)) ? null : target.read(cell)) });
}
