import { confusionTable, type SavedResult } from "@kit/trainer";
import { type Breakdown, breakdownOf } from "@kit/trainer/internal";

export const SIDES = ["before", "after"] as const;
export type Side = (typeof SIDES)[number];

/** The test rows' labels or fields, as the first and the final program answered them. */
export interface ComparedRows extends Record<Side, Breakdown> {
  /** False for numbers that repeat. They may be labels, so they get a confusion table and a filter, but no scores. */
  isSure: boolean;
}

/** Undefined for free text, and for numbers that hardly repeat. */
export function compareRows({ testRows }: SavedResult): ComparedRows | undefined {
  const answers = (side: Side) => testRows.map((row) => ({ target: row.target, output: row[side].output }));
  const sure = breakdownOf(answers("after"));
  const after = sure ?? (confusionTable(answers("after")) && breakdownOf(answers("after"), "label"));
  const before = after && breakdownOf(answers("before"), after.kind);
  return before && after && { before, after, isSure: sure !== undefined };
}

const NO_ANSWER = "(no answer)";

/** The labels that a row wanted, or that it was given. */
export function labelsIn({ kind, rows }: Breakdown, index: number, which: "wanted" | "given"): string[] {
  const labels = (rows[index]?.values ?? []).flatMap((value) => (value[which] === undefined ? [] : value.name));
  return kind === "label" && labels.length === 0 ? [NO_ANSWER] : labels;
}
