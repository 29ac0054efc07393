import type { Budget, Ledger } from "../budget/ledger.js";
import type { ReplySource } from "../budget/reply-source.js";
import type { Waits } from "../budget/waits.js";
import { BudgetSpent } from "../budget/wallet.js";
import type { RunLabels } from "../labels/run-labels.js";
import type { EarlierWinner } from "../run-folder/earlier-winner.js";
import type { RunFolder } from "../run-folder/open-run-folder.js";
import type { OptimizeResult } from "../run-folder/result.js";
import { describePower, testPower } from "../scoring/power.js";
import type { OptimizeEvent } from "../search/events.js";
import type { OptimizerServices } from "../search/optimizer-context.js";
import { runSearch, type SearchPlan, type StopReason } from "../search/run-search.js";
import type { Search } from "../search/search.js";
import { scoreBaseline } from "./baseline.js";
import { countLooks, earlierResult, hasFewerRows, isBetter } from "./earlier-run.js";
import { finalTest } from "./final-test.js";
import type { RunSettings } from "./resolve-options.js";
import { summarizeSearch, trainedProgram } from "./summarize-search.js";

/** A run that is ready to start. */
export interface Run {
  settings: RunSettings;
  labels: RunLabels;
  search: Search;
  services: OptimizerServices;
  /** As the user gave it. */
  budget: Budget;
  ledger: Ledger;
  source: ReplySource;
  waits: Waits;
  folder?: RunFolder;
  earlier?: EarlierWinner;
  offline?: boolean;
  emit(event: OptimizeEvent): void;
  /** Those that were emitted so far. */
  warnings: string[];
}

/** Says what the first `count` test rows can show. */
function announcePower({ settings: { objective, splits }, emit }: Run, count: number): void {
  const power = testPower(objective, splits.test.slice(0, count));
  emit({ type: "power", ...power, message: describePower(power) });
}

/** The bill can be higher than the replies that the result uses. */
export function warnOfUnusedSpending({ search, ledger }: { search: Pick<Search, "warn">; ledger: Ledger }): void {
  const unused = (ledger.wallet?.billed ?? 0) - ledger.spent.usd;
  if (unused < 0.01 * ledger.cap.usd) return;
  search.warn(`Up to $${unused.toFixed(4)} of the cap went on replies that were cut off, lost or not needed again.`);
}

/** Runs the search. Under a cap on time, a step is given up when the rest is needed for the test. */
export async function searchInTime(
  { search, services, ledger, waits }: Pick<Run, "search" | "services" | "ledger" | "waits">,
  plan: SearchPlan,
): Promise<StopReason> {
  if (!Number.isFinite(ledger.cap.seconds)) return runSearch(search, plan, services, ledger);
  const late = new AbortController();
  const timer = setInterval(() => {
    if (ledger.spareSeconds > 0 || late.signal.aborted) return;
    const wait = waits.longest;
    if (wait && wait.seconds > ledger.cap.seconds / 10)
      search.warn(`The search stopped waiting for ${wait.what}, to leave time for the test.`);
    late.abort(new BudgetSpent());
  }, 100);
  const signal = AbortSignal.any([late.signal, ...(services.signal ? [services.signal] : [])]);
  return runSearch(search, plan, { ...services, signal }, ledger).finally(() => clearInterval(timer));
}

async function keepEarlier({ search, ledger, folder }: Run, earlier: EarlierWinner): Promise<OptimizeResult> {
  const result = earlierResult(earlier, search, ledger.usage);
  await folder?.finish();
  return result;
}

/** A whole run: the baseline, the search and the final test. */
export async function runStages(run: Run): Promise<OptimizeResult> {
  const { search, settings, ledger, source, folder, earlier } = run;
  const { splits } = settings;
  announcePower(run, splits.test.length);
  await scoreBaseline(search, run);
  if (earlier && hasFewerRows(earlier, search, splits)) return keepEarlier(run, earlier);
  if (search.sizes.test < splits.test.length) announcePower(run, search.sizes.test);

  const stopReason = await searchInTime(run, settings.plan);
  if (earlier && isBetter(earlier, search, splits)) return keepEarlier(run, earlier);

  const looks = countLooks(search, folder?.ledger, earlier, !run.offline);
  const evidence = await finalTest(search, { rows: splits.test, looks, ledger, cutShort: () => source.cutShort });
  source.confirmRefusals();
  warnOfUnusedSpending(run);

  const { usage, usageByRole } = ledger;
  const program = trainedProgram(search, settings.seen);
  const result = {
    program,
    stopReason,
    ...evidence,
    baselines: await run.labels.baselines(evidence.testRows),
    doubtfulLabels: await run.labels.doubts(search.best.results),
    ...summarizeSearch(search),
    usage,
    usageByRole,
    warnings: run.warnings,
  };
  await folder?.finish(result);
  return result;
}

/** Saves the best program so far, unless the folder holds one that is as good. */
export async function stopEarly({ search, settings, ledger, folder, earlier }: Run): Promise<void> {
  const isNew = earlier
    ? search.val.length >= earlier.validation.rows && (search.bestScore ?? 0) > earlier.validation.after
    : ledger.usage.calls > 0;
  await folder?.stop(isNew ? trainedProgram(search, settings.seen) : undefined);
}
