import type { Model } from "@kit/models";
import type { Budget, RunUsage } from "../budget/ledger.js";
import type { Example } from "../evaluation/example.js";
import type { Metric } from "../metrics/metric.js";
import type { CandidateRecord, OptimizeResult } from "./result.js";

export interface OptimizeOptions<I = unknown, O = unknown, T = unknown> {
  /** The examples. Validation and test rows are taken out of them, unless given. */
  data: readonly Example<I, T>[];
  /** Rows that only pick between candidates. */
  val?: readonly Example<I, T>[];
  /** Rows that only score the first and the final program. */
  test?: readonly Example<I, T>[];
  metric: Metric<NoInfer<I>, O, NoInfer<T>>;
  /** Criticises failures and rewrites instructions. Default: a generator's own model. */
  optimizerModel?: Model;
  /** Default: calls for the test and for eight passes over the validation rows. */
  budget?: Budget;
  /** Receives `program.json` and the journal. The same call on the same folder resumes. */
  dir?: string;
  /** Take every reply from the journal in `dir`, and fail on one that is missing. */
  offline?: boolean;
  /** Default 0. */
  seed?: number;
  /** How many rows run at once. Default 8. It has no effect on the result. */
  concurrency?: number;
  onEvent?: (event: OptimizeEvent) => void;
  /** An abort saves the best program so far in `dir`, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface Progress {
  stage: "baseline" | "demos" | "instructions" | "test";
  /** The number of the candidate that is being tried. The starting program is 0. */
  step: number;
  /** The best validation score so far. */
  best?: number;
  usage: RunUsage;
  /** At the recent pace, if the whole budget is used. */
  secondsLeft?: number;
}

export type OptimizeEvent =
  | { type: "plan"; splits: OptimizeResult["splits"]; budget: Budget; defaultBudget: boolean }
  | ({ type: "progress" } & Progress)
  | { type: "candidate"; candidate: CandidateRecord }
  | { type: "warning"; message: string };
