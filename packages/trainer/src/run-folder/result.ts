import type { Program, ProgramGraph } from "@kit/autograd";
import type { Tally } from "../budget/cost.js";
import type { RoleUsage, RunUsage } from "../budget/ledger.js";
import type { Example } from "../data/example.js";
import type { Baseline } from "../labels/baselines.js";
import type { DoubtfulLabel } from "../labels/doubts.js";
import type { Comparison, Interval } from "../scoring/intervals.js";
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

/** A recommended program, and the others that it was picked from. */
export interface ChoiceFacts {
  /** The name of the choice whose program is the result's. It was picked before any choice was tested. */
  recommended: string;
  choices: ChoiceScores[];
  /** The models that got no cascade, each with the reason. */
  declinedCascades: { model: string; reason: string }[];
}

/** How one whole program did. All choices are scored on the same rows. */
export interface ChoiceScores {
  name: string;
  kind: "model" | "classifier" | "cascade";
  /** The subfolder of the run's `dir` that holds its `program.json`. */
  folder: string;
  validation: number;
  test: number;
  /** The 95% interval of `test`. */
  interval: Interval;
  /** What 1,000 rows like the test rows cost. Null when that is unknown. */
  usdPer1000: number | null;
  /** For a cascade, the share of the test rows that its classifier answered. */
  classifierShare?: number;
  /** Why the search for a model was ended early, if it was. */
  dropped?: string;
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
  /** What simple methods score on the same test rows. It is empty unless the task has labels. */
  baselines: Baseline[];
  /** The labels of training and validation rows that are probably wrong, the surest first. None was changed. */
  doubtfulLabels: DoubtfulLabel[];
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
