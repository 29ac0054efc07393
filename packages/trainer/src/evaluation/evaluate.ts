import type { Program } from "@kit/autograd";
import { trainingWarningsOf } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { requireInteger } from "@kit/core/internal";
import { hashOf } from "@kit/core/internal/hash";
import { Ledger, type RunUsage } from "../budget/ledger.js";
import { createMeter } from "../budget/meter.js";
import { type Wait, Waits } from "../budget/waits.js";
import { type Example, type Row, toRows } from "../data/example.js";
import { type SeenRows, seenRows } from "../data/seen-rows.js";
import type { Interval } from "../scoring/intervals.js";
import type { Metric } from "../scoring/metric.js";
import { objectiveOf } from "../scoring/objective.js";
import { usdPer1000Of } from "./cost-in-use.js";
import type { Executor } from "./executor.js";
import { inProcess } from "./executor.js";
import { constantWarnings, refusedWarning, throwIfUnscorable, thrownWarnings } from "./failed-rows.js";
import type { RowResult, ScoredRow } from "./run-row.js";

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
  /** How long the program or the metric may run with no model call in flight, before its row fails. Default: ten minutes. */
  rowTimeoutMs?: number;
  /** Called after each row, and every second during a long wait, with what it is `waitingFor`. */
  onProgress?: (progress: { done: number; total: number; usage: RunUsage; waitingFor?: Wait }) => void;
  signal?: AbortSignal;
}

export interface Evaluation<I = unknown, O = unknown, T = unknown> {
  /** The score of all rows, failed ones included and refused ones left out. It is their mean, unless the metric has another objective. */
  score: number;
  /** The name of that objective, such as `mean` or `macro-f1`. */
  objective: string;
  /** Each distinct input counts once towards it. */
  interval: Interval;
  /** In the order of the data. */
  rows: RowResult<I, O, T>[];
  /** How many rows have an `error`. */
  failed: number;
  /** How many of those the provider refused. */
  refused: number;
  usage: RunUsage;
  /** What the program costs for 1,000 rows like these, without a judge. Null when that is unknown. */
  usdPer1000: number | null;
  warnings: string[];
}

type Inspect = (run: ScoredRow, index: number) => void;

/** Warns of rows that can't show how the program does on new inputs. */
function rowWarnings(rows: readonly Row[], { keyOf, exposureOf }: SeenRows): string[] {
  const warnings = [];
  const trained = rows.filter((row) => exposureOf(row) === "trained");
  const validated = rows.filter((row) => exposureOf(row) === "validated");
  if (trained.length + validated.length > 0) {
    warnings.push(
      `The program was trained on ${trained.length} of these ${rows.length} rows, and picked on ${validated.length}, so the score flatters it. Score it on rows that it has not seen.`,
    );
  }
  const repeats = rows.length - new Set(rows.map(keyOf)).size;
  if (repeats > 0)
    warnings.push(
      `${repeats} of the ${rows.length} rows repeat the input of another. The interval counts each input once.`,
    );
  return warnings;
}

/** The first result for each key, in the order of the rows. */
function distinctResults(results: readonly RowResult[], keys: readonly string[]): RowResult[] {
  const first = new Map<string | undefined, RowResult>();
  for (const [index, result] of results.entries()) if (!first.has(keys[index])) first.set(keys[index], result);
  return [...first.values()];
}

/** The interval of the second evaluation's gain over the first, on the distinct inputs that neither had refused. */
export function gainBetween(before: Evaluation, after: Evaluation, metric: Metric): Interval {
  const keys = before.rows.map(({ input }) => hashOf(input));
  const [first = [], second = []] = [before, after].map(({ rows }) => distinctResults(rows, keys));
  const counts = (_row: RowResult, index: number) => !first[index]?.refused && !second[index]?.refused;
  return objectiveOf(metric).compare(first.filter(counts), second.filter(counts));
}

/** Runs every row, and tells `onProgress` of each. */
async function runRows(
  program: Program,
  rows: readonly Row[],
  options: Omit<EvaluateOptions<never, never, never>, "data" | "toInput">,
  inspect?: Inspect,
) {
  const { executor = inProcess, rowTimeoutMs, onProgress, signal } = options;
  const concurrency = requireInteger("concurrency", options.concurrency ?? DEFAULT_CONCURRENCY);
  if (rowTimeoutMs !== undefined) requireInteger("rowTimeoutMs", rowTimeoutMs);
  const ledger = new Ledger();
  const waits = new Waits();
  const heard = new Set<string>();
  const meter = createMeter({ ledger, waits, onWarning: (message) => heard.add(message) });
  const metric = options.metric as Metric;
  const runner = await executor.open({ program, metric, meter, concurrency, rowTimeoutMs, waits, signal });
  let done = 0;
  const progress = () => ({ done, total: rows.length, usage: ledger.usage });
  const stopWatching = waits.watch((waitingFor) => onProgress?.({ ...progress(), waitingFor }));
  try {
    const jobs = rows.map((row) => ({ program, row }));
    const results = await runner.run(jobs, (run, index) => {
      inspect?.(run, index);
      done++;
      onProgress?.(progress());
      return run.result;
    });
    // Sorted, so that their order doesn't depend on which reply came first.
    return { results, usage: ledger.usage, modelWarnings: [...heard].sort() };
  } finally {
    stopWatching();
    await runner.close();
  }
}

/** `evaluate`, showing each row to `inspect` before it is let go. */
export async function evaluateRuns<I, O, T>(
  program: Program<never, O>,
  options: EvaluateOptions<I, O, T>,
  inspect?: Inspect,
): Promise<Evaluation<I, O, T>> {
  const { data, metric, toInput } = options;
  if (typeof metric !== "function") throw new InputError("invalid_option", "evaluate needs a metric.");
  const rows = toRows(data, "data", toInput);
  const seen = seenRows(program, rows);
  const objective = objectiveOf(metric);
  const warnings = [
    ...trainingWarningsOf(program),
    ...rowWarnings(rows, seen),
    objective.check?.(
      rows.map(({ target }) => target),
      "rows",
    ) ?? [],
  ].flat();

  const { results, usage, modelWarnings } = await runRows(program, rows, options, inspect);
  throwIfUnscorable(results);
  const refused = results.filter((result) => result.refused);
  const answered = results.filter((result) => !result.refused);
  warnings.push(
    ...modelWarnings,
    ...thrownWarnings(answered, "rows"),
    ...constantWarnings(answered, "rows"),
    ...(refused.length > 0 ? [refusedWarning(refused, "rows")] : []),
  );

  const score = objective.score(answered);
  const { low, high } = objective.interval(
    distinctResults(results, rows.map(seen.keyOf)).filter((result) => !result.refused),
  );
  return {
    score,
    objective: objective.name,
    interval: { low: Math.min(low, score), high: Math.max(high, score) },
    rows: results as RowResult<I, O, T>[],
    failed: results.filter(({ error }) => error !== undefined).length,
    refused: refused.length,
    usage,
    usdPer1000: usdPer1000Of(program, answered),
    warnings,
  };
}

/**
 * Scores a program. A row that fails scores 0, and one that the provider refuses is left out. Both are marked. An outage is thrown.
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
