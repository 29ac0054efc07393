import { candidateOf } from "@kit/autograd";
import { times } from "../budget/cost.js";
import { type Budget, capsMoney, type Ledger } from "../budget/ledger.js";
import { BudgetSpent } from "../budget/wallet.js";
import { typicalRows } from "../data/typical-rows.js";
import { refusedWarning, throwIfUnscorable, thrownWarnings } from "../evaluation/failed-rows.js";
import type { OptimizeEvent } from "../search/events.js";
import type { Search } from "../search/search.js";
import { budgetTooSmall, isDefault, planBudget, splitsWithin } from "./plan-budget.js";

interface Budgeting {
  /** As the user gave it. */
  budget: Budget;
  ledger: Ledger;
  emit(event: OptimizeEvent): void;
}

/** So many refused rows, before any was answered, end the run. */
const MOST_FIRST_ROWS = 10;
const FEWEST_SAMPLED = 3;
/** The cost of a row is still falling when more rows bring it below this share of what it seemed. */
const FALLING = 0.8;

/** Fits the run to its budget, from what a row is known to cost. */
function fitToBudget(search: Search, { budget: given, ledger, emit }: Budgeting): void {
  const { budget, defaultBudget, val, test, warning } = planBudget(given, search.start.rowCost, search.sizes);
  if (budget.calls !== undefined) ledger.limitCalls(budget.calls);
  search.shrinkTo({ val, test });
  if (warning) search.warn(warning);
  emit({ type: "plan", splits: search.sizes, budget, defaultBudget });
}

/** One row goes first, to learn what a row costs and to meet a wrong key or name at once. */
export async function runFirstRow(search: Search, budget: Budget): Promise<void> {
  const { start, train } = search;
  const rows = capsMoney(budget) ? typicalRows(train, MOST_FIRST_ROWS) : train.slice(0, MOST_FIRST_ROWS);
  for (const row of rows) {
    await search.run(start, [row]);
    if (!start.results.get(row)?.refused) return;
  }
  if (rows.length === MOST_FIRST_ROWS) throwIfUnscorable(start.resultsOn(rows));
}

/**
 * One dear row must not decide the splits. While the money seems too little for them, this runs the validation rows that it
 * does cover, which are needed anyway, to learn better what a row costs. It runs more for as long as that cost keeps falling.
 */
async function sampleCost(search: Search, { budget, ledger }: Budgeting): Promise<void> {
  const { start, val, sizes } = search;
  for (let done = 0, least = FEWEST_SAMPLED; ; ) {
    const { val: covered, test } = splitsWithin(budget, start.rowCost, sizes);
    const count = Math.min(val.length, Math.max(least, covered));
    if ((covered === sizes.val && test === sizes.test) || count <= done) return;
    ledger.ration(times(start.rowCost, count - done + 2 * test));
    const expected = start.rowCost.usd;
    await search.run(start, val.slice(0, count));
    done = count;
    if (start.rowCost.usd < FALLING * expected) least = 2 * done;
  }
}

async function runStart(search: Search, budgeting: Budgeting): Promise<void> {
  const { start, mustPass } = search;
  await runFirstRow(search, budgeting.budget);
  if (capsMoney(budgeting.budget)) await sampleCost(search, budgeting);
  const firstCalls = start.rowCost.calls;
  fitToBudget(search, budgeting);
  const rows = [...search.val, ...mustPass];
  budgeting.ledger.ration(times(start.rowCost, rows.length + 2 * search.sizes.test));
  await search.run(start, rows);
  // An agent's rows differ in length, and the default budget must not be cut to the first.
  if (isDefault(budgeting.budget) && start.rowCost.calls > firstCalls) fitToBudget(search, budgeting);
}

/** Scores the starting program on the validation rows, and settles the budget. */
export async function scoreBaseline(search: Search, budgeting: Budgeting): Promise<void> {
  await runStart(search, budgeting).catch((error: unknown) => {
    throw error instanceof BudgetSpent ? budgetTooSmall(error) : error;
  });
  recordStart(search);
}

/** Checks how the starting program did on the validation rows, and makes it the search's first attempt. */
export function recordStart(search: Search): void {
  const { start, mustPass } = search;
  throwIfUnscorable([...start.results.values()]);
  const results = start.resultsOn(search.val);
  const refused = results.filter((result) => result.refused);
  if (refused.length === results.length) throwIfUnscorable(results);
  if (refused.length > 0) search.warn(refusedWarning(refused, "validation rows"));
  for (const warning of thrownWarnings(results, "validation rows")) search.warn(warning);
  search.dropRefusedRows();

  const failing = start.scores(mustPass).filter((score) => score < 1).length;
  if (failing > 0) {
    search.warn(`${failing} of the rows that must pass don't pass at the start. They only may not get worse.`);
  }
  search.record(
    { kind: "start", summary: "the starting program", changes: candidateOf(start.program), kept: true },
    start,
  );
}
