import { FREE, plus, times } from "../budget/cost.js";
import { BudgetSpent } from "../budget/wallet.js";
import type { RowRunner } from "../evaluation/executor.js";
import { recordStart, runFirstRow } from "../optimize/baseline.js";
import { budgetTooSmall, planBudget } from "../optimize/plan-budget.js";
import type { OptimizeEvent } from "../search/events.js";
import { Search } from "../search/search.js";
import type { ChoiceRun, ModelSearch } from "./choice-run.js";
import type { NamedProgram } from "./resolve-choice.js";

export function openSearch(run: ChoiceRun, named: NamedProgram, runner: RowRunner): ModelSearch {
  const { splits, mustPass, objective, seed } = run.settings;
  function emit(event: OptimizeEvent): void {
    if (event.type === "warning") run.warn(`${named.name}: ${event.message}`);
    // The start is told of when its search begins, so that each search's candidates come together.
    else if (event.type !== "candidate" || event.candidate.id > 0) run.emit(event);
  }
  const search = new Search({
    program: named.program,
    train: run.labels.shown,
    hiddenRows: run.labels.hidden.length,
    val: splits.val,
    mustPass,
    testSize: splits.test.length,
    objective,
    seed,
    runner,
    ledger: run.ledger,
    emit,
  });
  return { ...named, search, runner };
}

/** Fits the splits to the budget as if each row were run once by every model. `embedded` has been spent already. */
function fitToBudget({ options, ledger, emit, warn }: ChoiceRun, searches: readonly Search[], embedded = FREE): void {
  const { calls, usd, seconds } = options.budget ?? {};
  const rest = { calls: calls && calls - embedded.calls, usd: usd && usd - embedded.usd, seconds };
  const rowCost = searches.map(({ start }) => start.rowCost).reduce(plus);
  const { sizes } = searches[0] as Search;
  const { budget, defaultBudget, val, test, warning } = planBudget(rest, rowCost, sizes);
  if (defaultBudget) ledger.limitCalls(budget.calls as number);
  for (const search of searches) search.shrinkTo({ val, test });
  if (warning) warn(warning);
  const shown = defaultBudget ? budget : { ...options.budget };
  emit({ type: "plan", splits: { ...sizes, val, test }, budget: shown, defaultBudget });
  ledger.ration(times(rowCost, val + 2 * test));
}

async function runStarts(run: ChoiceRun, searches: readonly Search[]): Promise<void> {
  const embedded = run.ledger.spent;
  for (const search of searches) await runFirstRow(search, run.options.budget ?? {});
  fitToBudget(run, searches, embedded);
  for (const search of searches) {
    run.follow(search);
    await search.run(search.start, [...search.val, ...search.mustPass]);
    recordStart(search);
  }
}

/** Scores every starting program on the same validation rows, and settles the budget. */
export async function scoreStarts(run: ChoiceRun, models: readonly ModelSearch[]): Promise<void> {
  if (models.length === 0) return;
  const searches = models.map(({ search }) => search);
  await runStarts(run, searches).catch((error: unknown) => {
    throw error instanceof BudgetSpent ? budgetTooSmall(error) : error;
  });
}

/** The validation rows that every model has answered. */
export function commonVal({ settings }: ChoiceRun, models: readonly ModelSearch[]) {
  const sets = models.map(({ search }) => new Set(search.val));
  return settings.splits.val.filter((row) => sets.every((set) => set.has(row)));
}
