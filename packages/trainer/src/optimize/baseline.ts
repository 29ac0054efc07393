import { candidateOf } from "@kit/autograd";
import { type Budget, BudgetSpent, type Ledger } from "../budget/ledger.js";
import { throwIfAllBroken } from "../evaluation/run-row.js";
import type { OptimizeEvent } from "../search/events.js";
import type { Search } from "../search/search.js";
import { budgetTooSmall, isDefault, planBudget } from "./plan-budget.js";

interface Budgeting {
  /** As the user gave it. */
  budget: Budget;
  ledger: Ledger;
  emit(event: OptimizeEvent): void;
}

/** Fits the run to its budget, from what a row is known to cost. */
function fitToBudget(search: Search, { budget: given, ledger, emit }: Budgeting): void {
  const { budget, defaultBudget, val, test, warning } = planBudget(given, search.start.rowCost, search.sizes);
  ledger.limit(budget);
  search.shrinkTo({ val, test });
  if (warning) search.warn(warning);
  emit({ type: "plan", splits: search.sizes, budget, defaultBudget });
}

async function runStart(search: Search, budgeting: Budgeting): Promise<void> {
  const { start, train, mustPass } = search;
  // One row goes first, to learn what a row costs and to meet a wrong key or name at once.
  await search.run(start, train.slice(0, 1));
  const firstCalls = start.rowCost.calls;
  fitToBudget(search, budgeting);
  await search.run(start, [...search.val, ...mustPass]);
  // An agent's rows differ in length, and the default budget must not be cut to the first.
  if (isDefault(budgeting.budget) && start.rowCost.calls > firstCalls) fitToBudget(search, budgeting);
}

/** Scores the starting program on the validation rows, and settles the budget. */
export async function scoreBaseline(search: Search, budgeting: Budgeting): Promise<void> {
  const { start, mustPass } = search;
  await runStart(search, budgeting).catch((error: unknown) => {
    throw error instanceof BudgetSpent ? budgetTooSmall() : error;
  });

  throwIfAllBroken([...start.results.values()]);
  const failing = start.scores(mustPass).filter((score) => score < 1).length;
  if (failing > 0) {
    search.warn(`${failing} of the rows that must pass don't pass at the start. They only may not get worse.`);
  }
  search.record(
    { kind: "start", summary: "the starting program", changes: candidateOf(start.program), kept: true },
    start,
  );
}
