// What a run does for a task with labels, besides its search. None of it calls a model, and no failure of it ends the run.
import type { Program } from "@kit/autograd";
import { trainClassifier } from "@kit/classifier";
import { LONGEST_TIMER_MS } from "@kit/core/internal";
import type { Budget } from "../budget/ledger.js";
import { BudgetSpent } from "../budget/wallet.js";
import type { Example, Row } from "../data/example.js";
import type { Splits } from "../data/split-rows.js";
import type { RowResult } from "../evaluation/run-row.js";
import { type Metric, mayCallModel } from "../scoring/metric.js";
import type { FullObjective } from "../scoring/objective.js";
import { type Baseline, commonestTarget } from "./baselines.js";
import { clearDoubts, type DoubtfulLabel, listDoubts } from "./doubts.js";
import { type LabelTask, labelTaskOf } from "./label-task.js";
import { requireScorable, scoreAnswers } from "./score-answers.js";

/** The baseline's classifier is fitted on no more rows than this, which takes seconds. */
const MOST_BASELINE_ROWS = 10_000;

interface LabelRows {
  splits: Splits;
  corrected: ReadonlySet<Row>;
  mustPass: readonly Row[];
  objective: FullObjective;
  seed: number;
}

interface LabelOptions {
  metric: Metric;
  baselines?: boolean;
  doubtfulLabels?: boolean;
  /** Whether every training row stays in view, as it does in a run that the first release began. */
  hidesNothing?: boolean;
  budget?: Budget;
  signal?: AbortSignal;
  onWarning(message: string): void;
}

export interface RunLabels {
  /** Missing when the task has no labels. */
  task?: LabelTask;
  /** The training rows that the search may see, and those that it may not. */
  shown: readonly Row[];
  hidden: readonly Row[];
  /** The baselines that the result is expected to have. */
  baselineNames: Baseline["name"][];
  /** Scores the baselines on the test rows that count. `classifierScore` saves fitting one. */
  baselines(tested: readonly Example[], classifierScore?: number): Promise<Baseline[]>;
  /** `results` are the final program's. */
  doubts(results?: ReadonlyMap<Row, RowResult>): Promise<DoubtfulLabel[]>;
}

/** Under a cap on time, the rows to hide are looked for during a tenth of it at most. */
function withinTenth({ budget: { seconds = Number.POSITIVE_INFINITY } = {}, signal }: LabelOptions) {
  const limitMs = Math.ceil(100 * seconds);
  if (limitMs > LONGEST_TIMER_MS) return signal;
  return AbortSignal.any([AbortSignal.timeout(limitMs), ...(signal ? [signal] : [])]);
}

/** Finds the training rows to hide. The rest of the work is done when it is asked for. */
export async function openLabels(program: Program, rows: LabelRows, options: LabelOptions): Promise<RunLabels> {
  const { splits, objective, seed } = rows;
  const { metric, signal } = options;
  const task = labelTaskOf(program, splits.train);
  const vouchedFor = new Set([...rows.corrected, ...rows.mustPass].map(({ id }) => id));
  const hasBaselines = task !== undefined && options.baselines !== false && !mayCallModel(metric);

  /** Only the user's abort is thrown. When the time is up, the run goes on without this work. */
  function orNothing<T>(work: Promise<T[]>): Promise<T[]> {
    return work.catch(() => {
      if (signal?.aborted && !(signal.reason instanceof BudgetSpent)) throw signal.reason;
      return [];
    });
  }
  async function doubtsBy(find: (task: LabelTask) => Promise<DoubtfulLabel[]>) {
    const found = task && options.doubtfulLabels !== false ? await orNothing(find(task)) : [];
    return found.filter(({ id }) => !vouchedFor.has(id));
  }

  const clear = options.hidesNothing
    ? []
    : await doubtsBy((own) => clearDoubts(own, splits.train, { seed, signal: withinTenth(options) }));
  const hiddenIds = new Set(clear.map(({ id }) => id));
  if (hiddenIds.size > 0) {
    options.onWarning(
      `The label is very probably wrong in ${hiddenIds.size} of the ${splits.train.length} training rows, so those are kept from the optimisers and the demos. The result lists them, and no label was changed.`,
    );
  }

  async function baselines(own: LabelTask, tested: readonly Example[], classifierScore?: number): Promise<Baseline[]> {
    const { examples } = await own.answersOf(splits.train.slice(0, MOST_BASELINE_ROWS));
    await requireScorable(metric, splits.train, examples);
    const scoreOf = async (outputs: unknown[]) => objective.score(await scoreAnswers(metric, tested, outputs));
    async function classifierBaseline(): Promise<Baseline[]> {
      if (classifierScore !== undefined) return [{ name: "classifier", score: classifierScore }];
      const classifier = await trainClassifier(examples, { seed, signal });
      const inputs = new Map(splits.test.map((row) => [row.input, own.exampleOf(row).input]));
      const outputs = [];
      for (const { input } of tested) outputs.push((await classifier(inputs.get(input) as never)).value);
      return [{ name: "classifier", score: await scoreOf(outputs) }];
    }
    const majority = await scoreOf(Array(tested.length).fill(commonestTarget(examples)));
    return [{ name: "majority", score: majority }, ...(await orNothing(classifierBaseline()))];
  }

  return {
    task,
    shown: splits.train.filter(({ id }) => !hiddenIds.has(id)),
    hidden: splits.train.filter(({ id }) => hiddenIds.has(id)),
    baselineNames: hasBaselines ? ["majority", "classifier"] : [],
    baselines: async (tested, score) => (hasBaselines ? orNothing(baselines(task, tested, score)) : []),
    async doubts(results) {
      const listed = await doubtsBy((own) => listDoubts(own, splits, results, { seed, signal }));
      const others = listed.filter(({ id, field }) => !clear.some((each) => each.id === id && each.field === field));
      const all = [...clear, ...others.map((doubt) => ({ ...doubt, hidden: hiddenIds.has(doubt.id) }))];
      return all.sort((a, b) => b.confidence - a.confidence);
    },
  };
}
