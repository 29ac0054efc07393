import type { Program, ProgramGraph } from "@kit/autograd";
import type { Tally } from "../budget/cost.js";
import type { RoleUsage, RunUsage } from "../budget/ledger.js";
import type { Example } from "../data/example.js";
import type { Comparison } from "../scoring/intervals.js";
import type { TestPower } from "../scoring/power.js";
import type { CandidateRecord, SplitSizes } from "../search/events.js";
import type { StopReason } from "../search/run-search.js";

/** How one program did on a test row. `cost` is that of the program alone, without a judge. */
interface TestOutcome {
  score: number;
  output?: unknown;
  error?: string;
  cost?: Tally;
}

/** A test row, as the first and the final program did on it. */
export interface TestRow extends Example {
  before: TestOutcome;
  after: TestOutcome;
}

export interface RefusedRow {
  input: unknown;
  split: keyof SplitSizes;
  /** What the provider said. */
  message: string;
}

/** All but `program` is plain JSON, as far as the data and the outputs are. */
export interface OptimizeResult<P extends Program = Program> {
  /** The best program. The one that was passed in is unchanged. */
  program: P;
  stopReason: StopReason;
  /** How many rows were used in each. */
  splits: SplitSizes;
  /** What the scores are: `mean` for the mean of the rows' scores, or the name of the metric's objective. */
  objective: string;
  /** The evidence: the first and the final program on rows that influenced nothing. */
  test: Comparison;
  testRows: TestRow[];
  /** How many different winners this folder's run has tested on these rows. After the first, `significant` asks for more. */
  testLooks: number;
  /** The smallest gain that so many test rows can show. */
  power: TestPower;
  /** The rows that the provider refused, for the first or the final program. They count for neither. */
  refused: RefusedRow[];
  /** The mean of input and output together, on the test rows. */
  tokensPerCall: { before: number; after: number };
  /** What each program costs for 1,000 rows like the test rows, without a judge. Null when that is unknown. */
  usdPer1000: { before: number | null; after: number | null };
  /**
   * Scores on the rows that picked the winner, so they flatter it. `fromDemos` and `fromInstructions` add up to the
   * difference: each change on the way to the winner gets credit for what it added to those before it. `byOptimizer`
   * divides the same difference by the optimisers' names.
   */
  validation: {
    before: number;
    after: number;
    fromDemos: number;
    fromInstructions: number;
    byOptimizer: Record<string, number>;
  };
  /** The last that was kept is the winner. */
  candidates: CandidateRecord[];
  /** The program on one training row, with the feedback that reached it if a critic ran. */
  graph: ProgramGraph;
  usage: RunUsage;
  /** The whole run, replies from the journal included. */
  usageByRole: RoleUsage[];
  warnings: string[];
}
