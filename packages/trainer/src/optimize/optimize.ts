import { join } from "node:path";
import { isGenerator, type Program, saveProgram } from "@kit/autograd";
import { createRandom, InputError, requireInteger } from "@kit/core";
import { Ledger } from "../budget/ledger.js";
import { createMeter } from "../budget/meter.js";
import { DEFAULT_CONCURRENCY } from "../evaluation/evaluate.js";
import { toRows } from "../evaluation/example.js";
import { openJournal } from "../journal/journal.js";
import type { Metric } from "../metrics/metric.js";
import { Search } from "../search/search.js";
import { splitRows } from "../splits/split-rows.js";
import type { OptimizeEvent, OptimizeOptions } from "./options.js";
import { reportProgress } from "./report-progress.js";
import type { OptimizeResult } from "./result.js";
import { runIdentity } from "./run-identity.js";
import { runStages } from "./run-stages.js";

type OutputOf<P> = P extends (...args: never[]) => Promise<{ value: infer O }> ? O : never;

/**
 * Improves a program's demos and instructions from labelled examples, within a budget, and measures the gain on rows that
 * the search never saw. The result is never worse than the start on the validation rows.
 */
export async function optimize<P extends Program, I, T>(
  program: P,
  options: OptimizeOptions<I, OutputOf<P>, T>,
): Promise<OptimizeResult<P>> {
  const { budget = {}, dir, offline, seed = 0, signal } = options;
  const concurrency = requireInteger("concurrency", options.concurrency ?? DEFAULT_CONCURRENCY);
  if (offline && dir === undefined) throw new InputError("invalid_option", "offline needs the dir of an earlier run.");
  if (typeof options.metric !== "function") throw new InputError("invalid_option", "optimize needs a metric.");
  const taskModel = isGenerator(program) ? program.definition.model : undefined;
  const optimizerModel = options.optimizerModel ?? taskModel;

  const warnings: string[] = [];
  function emit(event: OptimizeEvent) {
    if (event.type === "warning") warnings.push(event.message);
    options.onEvent?.(event);
  }

  const random = createRandom(seed);
  const { data, val, test } = options;
  const given = { data: toRows(data, "data"), val: val && toRows(val, "val"), test: test && toRows(test, "test") };
  const splits = splitRows(given, random.fork("splits"), (message) => emit({ type: "warning", message }));
  const ledger = new Ledger(budget);
  const journal = dir === undefined ? undefined : openJournal(dir, runIdentity(program, splits, seed, optimizerModel));

  const meter = createMeter({ ledger, journal, offline });
  const context = {
    metric: options.metric as Metric,
    meter,
    ledger,
    random,
    concurrency,
    optimizerModel,
    emit,
    signal,
  };
  const search = new Search(program, { train: splits.train, val: splits.val, testSize: splits.test.length }, context);
  const save = async () => dir !== undefined && saveProgram(search.best.program, join(dir, "program.json"));
  try {
    for (const model of new Set([taskModel, optimizerModel])) if (model) await meter.prepare(model, signal);
    reportProgress(search);
    const result = await runStages<P>(search, splits.test, budget);
    await save();
    return { ...result, warnings };
  } catch (error) {
    // Until it sends a call, a resumed run is only catching up with the program that is already saved.
    if (ledger.usage.calls > 0) await save().catch(() => {});
    throw error;
  } finally {
    journal?.close();
  }
}
