import type { Budget, RunUsage } from "../budget/ledger.js";
import type { Wait } from "../budget/waits.js";
import type { Attempt } from "../optimizers/optimizer.js";
import type { TestPower } from "../scoring/power.js";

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
  /** Present in the events that come every second during a long wait. */
  waitingFor?: Wait;
}

export type OptimizeEvent =
  /** What the test rows can show. It comes before any call, and again if the budget pays for fewer of them. */
  | ({ type: "power"; message: string } & TestPower)
  | { type: "plan"; splits: SplitSizes; budget: Budget; defaultBudget: boolean }
  | ({ type: "progress" } & Progress)
  | { type: "candidate"; candidate: CandidateRecord }
  | { type: "warning"; message: string };
