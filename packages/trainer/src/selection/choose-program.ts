import type { Program } from "@kit/autograd";
import { InputError } from "@kit/core";
import { createMeter } from "../budget/meter.js";
import { Waits } from "../budget/waits.js";
import { inProcess } from "../evaluation/executor.js";
import { openLabels } from "../labels/run-labels.js";
import type { OutputOf } from "../optimize/options.js";
import { reportProgress } from "../optimize/report-progress.js";
import { embeddingWarnings } from "../optimize/resolve-options.js";
import { eventSink, withDeadline } from "../optimize/run-controls.js";
import { openRunFolder } from "../run-folder/open-run-folder.js";
import type { Search } from "../search/search.js";
import type { ChoiceEvent, ChoiceOptions, ChoiceResult } from "./choice.js";
import { betterEarlierResult, saveBestSoFar, saveChoices } from "./choice-files.js";
import { choiceResult } from "./choice-result.js";
import type { ChoiceRun, ModelSearch } from "./choice-run.js";
import { pickChoice } from "./pick-choice.js";
import { choiceIdentity, resolveChoice } from "./resolve-choice.js";
import { openSearch } from "./score-starts.js";
import { SharedLedger } from "./shared-ledger.js";

/** Adds a search for each program to `models`. A model that can't be used fails here, before any other is paid for. */
async function openSearches(run: ChoiceRun, models: ModelSearch[]): Promise<void> {
  const { options, settings, meter, waits, signal } = run;
  const { metric, loss, offline, optimizerModel, remote } = options;
  const { concurrency, rowTimeoutMs } = settings;
  const executor = (!offline && options.executor) || inProcess;
  for (const named of settings.programs) {
    const { program } = named;
    const runner = await executor.open({ program, metric, loss, meter, concurrency, rowTimeoutMs, waits, signal });
    models.push(openSearch(run, named, runner));
    // Another executor may call the task's model from machines that alone have its key or its weights.
    const { task, optimizer, teacher } = named.models;
    const calledHere = [executor === inProcess && task, (optimizerModel ?? remote) && optimizer, teacher];
    for (const model of calledHere) if (model) await meter.prepare(model, signal);
  }
}

async function runChoice(run: ChoiceRun, models: ModelSearch[]): Promise<ChoiceResult> {
  await openSearches(run, models);
  const field = await pickChoice(run, models);
  const earlier = await betterEarlierResult(run, field);
  if (earlier) {
    await run.folder?.finish();
    return earlier;
  }
  const result = await choiceResult(run, field);
  await saveChoices(run, result);
  return result;
}

/**
 * Optimises the same task on several models within one budget, and recommends the cheapest choice that the validation rows
 * can't tell from the best. Where the task has labels, a classifier and its cascade to each model are choices too. With no
 * programs, it trains and tests the classifier alone.
 *
 * @example
 * const result = await chooseProgram([triageOn(small), triageOn(large)], { data, metric, budget: { usd: 3 } });
 * for (const { name, test, usdPer1000 } of result.choices) console.log(name, test, usdPer1000);
 * const { value } = await result.program({ text: "I was charged twice" });
 */
export function chooseProgram<I, T>(
  programs: readonly [],
  options: ChoiceOptions<I, NoInfer<T>, T>,
): Promise<ChoiceResult<I, T>>;
export function chooseProgram<P extends Program, I, T>(
  programs: readonly P[],
  options: ChoiceOptions<I, OutputOf<P>, T>,
): Promise<ChoiceResult<P extends Program<infer Input, unknown> ? Input : never, OutputOf<P>>>;
export async function chooseProgram(programs: readonly Program[], options: ChoiceOptions): Promise<ChoiceResult> {
  const { budget = {}, dir, offline, onEvent } = options;
  if (offline && dir === undefined) throw new InputError("invalid_option", "offline needs the dir of an earlier run.");
  const settings = resolveChoice(programs, options);

  const folder = dir === undefined ? undefined : openRunFolder(dir, choiceIdentity(settings, options));
  const ledger = new SharedLedger(budget, folder?.ledger);
  ledger.wallet?.charge(folder?.ledger.billed ?? 0);
  const waits = new Waits();
  const sink = eventSink(folder, onEvent);
  const emit = (event: ChoiceEvent) => (event.type === "choice" ? onEvent?.(event) : sink.emit(event));
  const warn = (message: string) => emit({ type: "warning", message });
  const meter = createMeter({ ledger, journal: folder?.journal, offline, waits, onWarning: warn });
  const { signal, release } = withDeadline(options.signal, budget, waits);
  const models: ModelSearch[] = [];
  let stopReporting = () => {};
  function follow(search: Search): void {
    stopReporting();
    stopReporting = reportProgress(search, { ledger, waits, emit });
  }
  try {
    const uncapped = await embeddingWarnings(settings.shape, budget, options.embeddingModel);
    for (const message of [...settings.warnings, ...uncapped]) warn(message);
    // Only the optimisers are kept from doubtful rows, and a lone classifier has none.
    const hidesNothing = programs.length === 0;
    const labels = await openLabels(settings.shape, settings, { ...options, hidesNothing, signal, onWarning: warn });
    const { warnings } = sink;
    const run = { options, settings, labels, ledger, meter, waits, folder, signal, emit, warn, warnings, follow };
    return await runChoice(run, models);
  } catch (error) {
    if (dir !== undefined && ledger.usage.calls > 0) await saveBestSoFar(dir, models, settings.seen);
    await folder?.stop();
    throw error;
  } finally {
    stopReporting();
    release();
    await Promise.all(models.map(({ runner }) => runner.close())).finally(() => folder?.close());
  }
}
