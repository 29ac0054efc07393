import type { Program } from "@kit/autograd";
import { InputError } from "@kit/core";
import { Ledger } from "../budget/ledger.js";
import { createMeter } from "../budget/meter.js";
import { Waits } from "../budget/waits.js";
import { inProcess, type RowRunner } from "../evaluation/executor.js";
import { openLabels } from "../labels/run-labels.js";
import { isFirstReleaseRun } from "../run-folder/journal.js";
import { openRunFolder } from "../run-folder/open-run-folder.js";
import type { OptimizeResult } from "../run-folder/result.js";
import { Search } from "../search/search.js";
import type { OptimizeOptions, OutputOf } from "./options.js";
import { reportProgress } from "./report-progress.js";
import { embeddingWarnings, resolveOptions } from "./resolve-options.js";
import { eventSink, withDeadline } from "./run-controls.js";
import { runIdentity } from "./run-identity.js";
import { type Run, runStages, stopEarly } from "./run-stages.js";

/**
 * Improves a program's demos and instructions from labelled examples, within a budget, and measures the gain on rows that
 * the search never saw. The result is never worse than the start on the validation rows.
 *
 * @example
 * const result = await optimize(triage, { data, metric: macroF1("queue"), budget: { usd: 2 }, dir: "runs/triage" });
 * const { value } = await result.program({ text: "I was charged twice" });
 */
export function optimize<P extends Program, I, T>(
  program: P,
  options: OptimizeOptions<I, OutputOf<P>, T>,
): Promise<OptimizeResult<P>>;
export async function optimize(program: Program, options: OptimizeOptions): Promise<OptimizeResult> {
  const { metric, loss, budget = {}, dir, offline, remote } = options;
  if (offline && dir === undefined) throw new InputError("invalid_option", "offline needs the dir of an earlier run.");
  const settings = resolveOptions(program, options);
  const { splits, mustPass, objective, models, seed, concurrency, rowTimeoutMs } = settings;
  const executor = (!offline && options.executor) || inProcess;

  const folder = dir === undefined ? undefined : openRunFolder(dir, runIdentity(program, options, settings));
  const ledger = new Ledger(budget, folder?.ledger);
  ledger.wallet?.charge(folder?.ledger.billed ?? 0);
  const waits = new Waits();
  const { emit, warnings } = eventSink(folder, options.onEvent);
  const onWarning = (message: string) => emit({ type: "warning", message });
  const meter = createMeter({ ledger, journal: folder?.journal, offline, waits, onWarning });
  const { signal, release } = withDeadline(options.signal, budget, waits);
  let runner: RowRunner | undefined;
  let run: Run | undefined;
  let stopReporting = () => {};
  try {
    for (const message of [...settings.warnings, ...(await embeddingWarnings(program, budget))])
      emit({ type: "warning", message });
    runner = await executor.open({ program, metric, loss, meter, concurrency, rowTimeoutMs, waits, signal });
    // Another executor may call the task's model from machines that alone have its key or its weights.
    const calledHere = executor === inProcess ? models : { ...models, task: undefined };
    for (const model of new Set(Object.values(calledHere))) if (model) await meter.prepare(model, signal);

    const { val, test } = splits;
    const isFirstRelease = isFirstReleaseRun(dir);
    const labels = await openLabels(program, settings, { ...options, hidesNothing: isFirstRelease, signal, onWarning });
    const search = new Search({
      program,
      train: labels.shown,
      hiddenRows: labels.hidden.length,
      val,
      mustPass,
      testSize: test.length,
      objective,
      seed,
      runner,
      ledger,
      emit,
    });
    const services = { models, meter, runner, remote, concurrency, signal, isFirstRelease };
    const earlier = await folder?.earlierWinner(program);
    run = {
      settings,
      labels,
      search,
      services,
      budget,
      ledger,
      source: meter.source,
      waits,
      folder,
      earlier,
      offline,
      emit,
      warnings,
    };
    stopReporting = reportProgress(search, { ledger, waits, emit });
    return await runStages(run);
  } catch (error) {
    await (run ? stopEarly(run) : folder?.stop());
    throw error;
  } finally {
    stopReporting();
    release();
    await Promise.resolve(runner?.close()).finally(() => folder?.close());
  }
}
