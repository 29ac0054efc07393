import type { Program } from "@kit/autograd";
import { InputError } from "@kit/core";
import { Ledger } from "../budget/ledger.js";
import { createMeter } from "../budget/meter.js";
import { inProcess, type RowRunner } from "../evaluation/executor.js";
import { openRunFolder, type RunFolder } from "../run-folder/open-run-folder.js";
import type { OptimizeResult } from "../run-folder/result.js";
import type { OptimizeEvent } from "../search/events.js";
import { runSearch } from "../search/run-search.js";
import { Search } from "../search/search.js";
import { scoreBaseline } from "./baseline.js";
import { finalTest } from "./final-test.js";
import type { OptimizeOptions, OutputOf } from "./options.js";
import { reportProgress } from "./report-progress.js";
import { resolveOptions } from "./resolve-options.js";
import { runIdentity } from "./run-identity.js";
import { summarizeSearch, trainedProgram } from "./summarize-search.js";

/** Passes a run's events on, and each warning only once. */
function eventSink(folder: RunFolder | undefined, onEvent: OptimizeOptions["onEvent"]) {
  const warnings: string[] = [];
  function emit(event: OptimizeEvent): void {
    if (event.type === "warning" && warnings.includes(event.message)) return;
    if (event.type === "warning") warnings.push(event.message);
    folder?.note(event);
    onEvent?.(event);
  }
  return { emit, warnings };
}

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
  const { metric, loss, budget = {}, dir, offline, remote, signal } = options;
  if (offline && dir === undefined) throw new InputError("invalid_option", "offline needs the dir of an earlier run.");
  const settings = resolveOptions(program, options);
  const { splits, mustPass, objective, models, plan, seed, concurrency } = settings;
  const executor = (!offline && options.executor) || inProcess;
  const ledger = new Ledger(budget);

  const folder = dir === undefined ? undefined : openRunFolder(dir, runIdentity(program, options, settings));
  const meter = createMeter({ ledger, journal: folder?.journal, offline });
  const { emit, warnings } = eventSink(folder, options.onEvent);
  let runner: RowRunner | undefined;
  let search: Search | undefined;
  try {
    for (const message of settings.warnings) emit({ type: "warning", message });
    runner = await executor.open({ program, metric, loss, meter, concurrency, signal });
    // Another executor may call the task's model from machines that alone have its key or its weights.
    const calledHere = executor === inProcess ? models : { ...models, task: undefined };
    for (const model of new Set(Object.values(calledHere))) if (model) await meter.prepare(model, signal);

    const { train, val, test } = splits;
    search = new Search({
      program,
      train,
      val,
      mustPass,
      testSize: test.length,
      objective,
      seed,
      runner,
      ledger,
      emit,
    });
    reportProgress(search, ledger, emit);
    await scoreBaseline(search, { budget, ledger, emit });
    const stopReason = await runSearch(search, plan, { models, meter, runner, remote, concurrency, signal }, ledger);
    const evidence = await finalTest(search, test);

    const { usage, usageByRole } = ledger;
    const result = {
      program: trainedProgram(search),
      stopReason,
      ...evidence,
      ...summarizeSearch(search),
      usage,
      usageByRole,
      warnings,
    };
    await folder?.finish(result);
    return result;
  } catch (error) {
    // Until it sends a call, a resumed run is only catching up with the program that is already saved.
    await folder?.stop(search && ledger.usage.calls > 0 ? trainedProgram(search) : undefined);
    throw error;
  } finally {
    await Promise.resolve(runner?.close()).finally(() => folder?.close());
  }
}
