import type { Program } from "@kit/autograd";
import { InputError } from "@kit/core";
import { requireInteger } from "@kit/core/internal";
import { usdPer1000 } from "../budget/cost.js";
import { Ledger, type RunUsage } from "../budget/ledger.js";
import { createMeter } from "../budget/meter.js";
import { type Example, toRows } from "../data/example.js";
import type { Interval } from "../scoring/intervals.js";
import type { Metric } from "../scoring/metric.js";
import { objectiveOf } from "../scoring/objective.js";
import type { Executor } from "./executor.js";
import { inProcess } from "./executor.js";
import { type RowResult, type ScoredRow, throwIfAllBroken } from "./run-row.js";

export const DEFAULT_CONCURRENCY = 8;

export interface EvaluateOptions<I, O, T> {
  data: readonly Example<I, T>[];
  metric: Metric<NoInfer<I>, O, NoInfer<T>>;
  /** Makes the program's input from an example's. Default: it is used as it is. */
  toInput?: (input: NoInfer<I>) => unknown;
  /** How many rows run at once. Default 8. */
  concurrency?: number;
  /** Where rows run. Default: in this process. */
  executor?: Executor;
  /** Called after each row. */
  onProgress?: (progress: { done: number; total: number; usage: RunUsage }) => void;
  signal?: AbortSignal;
}

export interface Evaluation<I = unknown, O = unknown, T = unknown> {
  /** The score of all rows, failed ones included. It is their mean, unless the metric has another objective. */
  score: number;
  /** The name of that objective, such as `mean` or `macro-f1`. */
  objective: string;
  interval: Interval;
  /** In the order of the data. */
  rows: RowResult<I, O, T>[];
  /** How many rows have an `error`. */
  failed: number;
  usage: RunUsage;
  /** What the program costs for 1,000 rows like these, without a judge. Null when that is unknown. */
  usdPer1000: number | null;
  warnings: string[];
}

/** `evaluate`, showing each row to `inspect` before it is let go. */
export async function evaluateRuns<I, O, T>(
  program: Program<never, O>,
  options: EvaluateOptions<I, O, T>,
  inspect?: (run: ScoredRow, index: number) => void,
): Promise<Evaluation<I, O, T>> {
  const { data, metric, toInput, executor = inProcess, onProgress, signal } = options;
  if (typeof metric !== "function") throw new InputError("invalid_option", "evaluate needs a metric.");
  const jobs = toRows(data, "data", toInput).map((row) => ({ program, row }));
  const concurrency = requireInteger("concurrency", options.concurrency ?? DEFAULT_CONCURRENCY);
  const objective = objectiveOf(metric);
  const warnings = [
    objective.check?.(
      data.map(({ target }) => target),
      "rows",
    ) ?? [],
  ].flat();
  const ledger = new Ledger();
  const meter = createMeter({ ledger });
  const runner = await executor.open({ program, metric: metric as Metric, meter, concurrency, signal });
  let done = 0;
  const rows = await runner
    .run(jobs, (run, index) => {
      inspect?.(run, index);
      onProgress?.({ done: ++done, total: data.length, usage: ledger.usage });
      return run.result as RowResult<I, O, T>;
    })
    .finally(() => runner.close());
  throwIfAllBroken(rows);

  return {
    score: objective.score(rows),
    objective: objective.name,
    interval: objective.interval(rows),
    rows,
    failed: rows.filter(({ error }) => error !== undefined).length,
    usage: ledger.usage,
    usdPer1000: usdPer1000(rows),
    warnings,
  };
}

/**
 * Scores a program. A row that fails scores 0 and is marked; a provider's outage is thrown.
 *
 * @example
 * const { score, interval, usdPer1000 } = await evaluate(triage, { data, metric: macroF1("queue") });
 */
export function evaluate<I, O, T>(
  program: Program<never, O>,
  options: EvaluateOptions<I, O, T>,
): Promise<Evaluation<I, O, T>> {
  return evaluateRuns(program, options);
}
