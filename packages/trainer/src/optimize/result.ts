import type { Program, ProgramGraph } from "@kit/autograd";
import type { RoleUsage, RunUsage } from "../budget/ledger.js";
import type { Example } from "../evaluation/example.js";
import type { Attempt } from "../optimizers/optimizer.js";
import type { Comparison } from "../statistics/intervals.js";

/**
 * The budget could pay for no more; further steps stopped helping; every validation row passes; `targetScore` was
 * reached; or `maxSteps` were taken.
 */
export type StopReason = "budget" | "stalled" | "perfect" | "target" | "steps";

/** One thing that the search tried. Its `changes` are to its parent; those of the first are the starting values. */
export interface CandidateRecord extends Attempt {
  id: number;
  parent?: number;
  /** The calls of the whole run up to here. */
  callsSpent: number;
}

/** A test row, as the first and the final program did on it. */
export interface TestRow extends Example {
  before: { score: number; output?: unknown; error?: string };
  after: { score: number; output?: unknown; error?: string };
}

/** All but `program` is plain JSON, as far as the data and the outputs are. */
export interface OptimizeResult<P extends Program = Program> {
  /** The best program. The one that was passed in is unchanged. */
  program: P;
  stopReason: StopReason;
  /** How many rows were used in each. */
  splits: { train: number; val: number; test: number };
  /** The evidence: the first and the final program on rows that influenced nothing. */
  test: Comparison;
  testRows: TestRow[];
  /** The mean of input and output together, on the test rows. */
  tokensPerCall: { before: number; after: number };
  /**
   * Scores on the rows that picked the winner, so they flatter it. `fromDemos` and `fromInstructions` add up to the
   * difference: each change on the way to the winner gets credit for what it added to those before it.
   */
  validation: { before: number; after: number; fromDemos: number; fromInstructions: number };
  /** The last that was kept is the winner. */
  candidates: CandidateRecord[];
  /** The program on one training row, with the feedback that reached it if a critic ran. */
  graph: ProgramGraph;
  usage: RunUsage;
  /** The whole run, replies from the journal included. */
  usageByRole: RoleUsage[];
  warnings: string[];
}
