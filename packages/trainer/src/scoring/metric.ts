import { InputError } from "@kit/core";
import { excerpt } from "@kit/core/internal";
import type { Objective } from "./objective.js";

/** A score from 0 to 1, or pass and fail. `feedback` tells the critic what was wrong, which a number can't. */
export type Verdict = number | boolean | { score: number | boolean; feedback?: string };

/** Judges one output. Plain `Metric` fits any program. */
export interface Metric<I = unknown, O = unknown, T = unknown> {
  (row: { input: I; output: O; target: T }, options: { signal?: AbortSignal }): Verdict | Promise<Verdict>;
  /** How the results of many rows become one score. Default: the mean of the rows' scores. */
  objective?: Objective;
}

export function readVerdict(verdict: Verdict, input?: unknown): { score: number; feedback?: string } {
  const { score, feedback } =
    typeof verdict === "object" && verdict ? verdict : { score: verdict, feedback: undefined };
  if (typeof score === "boolean" || (typeof score === "number" && score >= 0 && score <= 1)) {
    return { score: Number(score), feedback };
  }
  const row = input === undefined ? "" : ` The row is ${excerpt(input, 80)}.`;
  throw new InputError(
    "invalid_score",
    `A metric must give a score from 0 to 1, or a boolean, not ${excerpt(score)}.${row}`,
  );
}
