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
  /** @internal It is asynchronous, and yet is known to call no model. */
  isLocal?: boolean;
}

const seenToWait = new WeakSet<object>();

export const isPromise = (value: unknown) => typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** Passes on what a metric returned, and notes whether that was a promise. */
export function noteVerdict<V>(metric: Metric, verdict: V): V {
  if (isPromise(verdict)) seenToWait.add(metric);
  return verdict;
}

/** Whether a metric may be a judge. One that waits for something could call a model in a way that kit can't see. */
export const mayCallModel = (metric: Metric) =>
  !metric.isLocal && (metric.constructor.name === "AsyncFunction" || seenToWait.has(metric));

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
