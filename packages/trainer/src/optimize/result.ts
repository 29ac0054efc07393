import type { Candidate, Program } from "@kit/autograd";
import type { RunUsage } from "../budget/ledger.js";
import type { Comparison } from "../statistics/intervals.js";

/** The budget could pay for no more; further steps stopped helping; or every validation row passes. */
export type StopReason = "budget" | "stalled" | "perfect";

/** One thing that the search tried. */
export interface CandidateRecord {
  id: number;
  parent?: number;
  kind: "start" | "demos" | "instructions";
  summary: string;
  /** The parameters in which it differs from its parent. */
  changes: Candidate;
  /** The criticism that led to it. */
  feedback?: string[];
  /** Its mean on the validation rows that it ran, which are `rows` many. */
  score?: number;
  rows: number;
  /** Whether it became the best so far. If not, `reason` says why. */
  kept: boolean;
  reason?: string;
  /** The calls of the whole run up to here. */
  callsSpent: number;
}

export interface OptimizeResult<P extends Program = Program> {
  /** The best program. The one that was passed in is unchanged. */
  program: P;
  stopReason: StopReason;
  /** How many rows were used in each. */
  splits: { train: number; val: number; test: number };
  /** The evidence: the first and the final program on rows that influenced nothing. */
  test: Comparison;
  /**
   * Scores on the rows that picked the winner, so they flatter it. `fromDemos` and `fromInstructions` add up to the
   * difference. Demos are searched first, so the instructions get credit only for what they add to them.
   */
  validation: { before: number; after: number; fromDemos: number; fromInstructions: number };
  candidates: CandidateRecord[];
  usage: RunUsage;
  warnings: string[];
}
