import type { Program } from "@kit/autograd";
import { mapConcurrent } from "@kit/core";
import { Ledger, type RunUsage } from "../budget/ledger.js";
import { createMeter } from "../budget/meter.js";
import type { Metric } from "../metrics/metric.js";
import { type Interval, mean, scoreInterval } from "../statistics/intervals.js";
import { type Example, toRows } from "./example.js";
import { type RowResult, type RowRun, runRow, throwIfAllBroken } from "./run-row.js";

export const DEFAULT_CONCURRENCY = 8;

export interface EvaluateOptions<I, O, T> {
  data: readonly Example<I, T>[];
  metric: Metric<NoInfer<I>, O, NoInfer<T>>;
  /** Makes the program's input from an example's. Default: it is used as it is. */
  toInput?: (input: NoInfer<I>) => unknown;
  /** How many rows run at once. Default 8. */
  concurrency?: number;
  /** Called after each row. */
  onProgress?: (progress: { done: number; total: number; usage: RunUsage }) => void;
  signal?: AbortSignal;
}

export interface Evaluation<I = unknown, O = unknown, T = unknown> {
  /** The mean over all rows, failed ones included. */
  score: number;
  interval: Interval;
  /** In the order of the data. */
  rows: RowResult<I, O, T>[];
  /** How many rows have an `error`. */
  failed: number;
  usage: RunUsage;
}

/** `evaluate`, showing each whole run to `inspect` before it is let go. */
export async function evaluateRuns<I, O, T>(
  program: Program<never, O>,
  { data, metric, toInput, concurrency = DEFAULT_CONCURRENCY, onProgress, signal }: EvaluateOptions<I, O, T>,
  inspect?: (run: RowRun, index: number) => void,
): Promise<Evaluation<I, O, T>> {
  const ledger = new Ledger();
  const context = { metric: metric as Metric, meter: createMeter({ ledger }), signal };
  let done = 0;
  const rows = await mapConcurrent(
    toRows(data, "data", toInput),
    async (row, index) => {
      const run = await runRow(program, row, context);
      inspect?.(run, index);
      onProgress?.({ done: ++done, total: data.length, usage: ledger.usage });
      return run.result as RowResult<I, O, T>;
    },
    { concurrency, signal },
  );
  throwIfAllBroken(rows);

  const scores = rows.map(({ score }) => score);
  const failed = rows.filter(({ error }) => error !== undefined).length;
  return { score: mean(scores), interval: scoreInterval(scores), rows, failed, usage: ledger.usage };
}

/** Scores a program. A row that fails scores 0 and is marked; a provider's outage is thrown. */
export function evaluate<I, O, T>(
  program: Program<never, O>,
  options: EvaluateOptions<I, O, T>,
): Promise<Evaluation<I, O, T>> {
  return evaluateRuns(program, options);
}
