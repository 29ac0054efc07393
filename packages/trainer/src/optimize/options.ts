import type { Model } from "@kit/models";
import type { Budget } from "../budget/ledger.js";
import type { Example } from "../data/example.js";
import type { Executor } from "../evaluation/executor.js";
import type { Optimizer, Proposal } from "../optimizers/optimizer.js";
import type { TrainingServer } from "../optimizers/training-server.js";
import type { Metric } from "../scoring/metric.js";
import type { OptimizeEvent } from "../search/events.js";
import type { StepSizes } from "../search/strategies/strategy.js";

export type OutputOf<P> = P extends (...args: never[]) => Promise<{ value: infer O }> ? O : never;

export interface OptimizeOptions<I = unknown, O = unknown, T = unknown> {
  /** The examples. Validation and test rows are taken out of them, unless given. */
  data: readonly Example<I, T>[];
  /** Rows that only pick between candidates. */
  val?: readonly Example<I, T>[];
  /** Rows that only score the first and the final program. */
  test?: readonly Example<I, T>[];
  /** Rows on which no candidate may do worse than the starting program. */
  mustPass?: readonly Example<I, T>[];
  /**
   * Right targets for training and validation rows, which are found by their inputs. They are applied after the rows are
   * split, so the test rows stay the same. A row that is given here is never doubted.
   */
  corrections?: readonly Example<NoInfer<I>, NoInfer<T>>[];
  /** Makes the program's input from an example's. Default: it is used as it is. */
  toInput?: (input: NoInfer<I>) => unknown;
  metric: Metric<NoInfer<I>, O, NoInfer<T>>;
  /** Takes the metric's place on training rows, where a finer score or more feedback helps. Higher is better. */
  loss?: Metric<NoInfer<I>, O, NoInfer<T>>;

  /** Rewrites instructions. Default: the program's own model, if it has just one. */
  optimizerModel?: Model;
  /** Criticises failures. Default: `optimizerModel`, and no critic for a program with one prompt. */
  criticModel?: Model;
  /** Runs the program to make bootstrapped demos. Default: the program's own models. */
  teacherModel?: Model;
  /**
   * Runs backward passes and rewrites on a server, from `connectRemote`. The critic and the optimiser are then the
   * server's models of the same names, or else its first.
   */
  remote?: TrainingServer;

  /**
   * Default: a guide, a ladder of demos, edits and reasoning, as far as they suit the program and its model. With a `strategy`,
   * `perStep` or the order `mix`, it is `[demoOptimizer(), textOptimizer()]`.
   */
  optimizers?: readonly Optimizer[];
  /** Try only the demos nearest to each input, only fixed ones, or none. Default: both kinds. */
  demos?: "nearest" | "fixed" | "none";
  /** Whether the optimisers run one after the other (the default) or take turns. */
  order?: "sequential" | "mix";
  /** How `textOptimizer` picks its failures and weeds out its rewrites. Default `pareto`. */
  strategy?: "pareto" | "random" | "constrained";
  perStep?: StepSizes;

  /** With `false`, a task with labels is not also scored for the commonest label and for a classifier. */
  baselines?: boolean;
  /** With `false`, no label is doubted, so no training row is kept from the optimisers. */
  doubtfulLabels?: boolean;

  /** Default: calls for the test and for eight passes over the validation rows. */
  budget?: Budget;
  /** Steps in a row without a gain after which an optimiser stops. Default 6. */
  patience?: number;
  maxSteps?: number;
  /** A validation score that is good enough to stop at. */
  targetScore?: number;

  /** Receives `program.json`, `result.json` and the journal. The same call on the same folder resumes. */
  dir?: string;
  /** Take every reply from the journal in `dir`, and fail on one that is missing. */
  offline?: boolean;
  /** Default 0. */
  seed?: number;
  /** How many rows run at once. Default 8. It has no effect on the result. */
  concurrency?: number;
  /**
   * How long the program or the metric may run with no model call in flight, before its row fails. Default: ten minutes, or
   * a fifth of `budget.seconds` if that is less.
   */
  rowTimeoutMs?: number;
  /** Where rows run. Default, and always when `offline`: in this process. It has no effect on the result. */
  executor?: Executor;
  /** Sees each proposal before any call is spent on it. `false` drops it. */
  accept?: (proposal: Proposal) => boolean | Promise<boolean>;
  onEvent?: (event: OptimizeEvent) => void;
  /** An abort saves the best program so far in `dir`, and rejects with the signal's reason. */
  signal?: AbortSignal;
}
