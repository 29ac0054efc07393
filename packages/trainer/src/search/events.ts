import type { Budget, RunUsage } from "../budget/ledger.js";
import type { Attempt } from "../optimizers/optimizer.js";

/** How many rows there are in each split. */
export interface SplitSizes {
  train: number;
  val: number;
  test: number;
}

/** A candidate, and what came of it. Its `changes` are to its parent; those of the first are the starting values. */
export interface CandidateRecord extends Attempt {
  id: number;
  parent?: number;
  /** The calls of the whole run up to here. */
  callsSpent: number;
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
  | { type: "plan"; splits: SplitSizes; budget: Budget; defaultBudget: boolean }
  | ({ type: "progress" } & Progress)
  | { type: "candidate"; candidate: CandidateRecord }
  | { type: "warning"; message: string };
