import { InputError } from "@kit/core";
import type { Budget } from "../budget/ledger.js";
import type { Search } from "../search/search.js";

const DEFAULT_PASSES = 8;
const FEWEST_SEARCH_ROWS = 300;
/** Demos make a prompt several times dearer than the one that was measured. */
const DEMO_COST_FACTOR = 3;

export const budgetTooSmall = () =>
  new InputError("budget_too_small", "The budget can't pay for one validation row and one test row. Raise it.");

/**
 * Runs one training row, to learn what a row costs and to meet a wrong key or name at once. Then it sets the default
 * budget, or fits the numbers of test and validation rows to a small one.
 */
export async function planBudget(search: Search, budget: Budget): Promise<void> {
  const { start, context, val, testSize } = search;
  const { ledger } = context;
  await search.run(start, search.train.slice(0, 1));
  const { calls, usd } = start.rowCost;

  if (budget.calls === undefined && budget.usd === undefined) {
    const rows = 2 * testSize + Math.max(DEFAULT_PASSES * val.length, FEWEST_SEARCH_ROWS);
    ledger.cap = { ...ledger.cap, calls: calls * rows };
    return;
  }

  const { cap, spent } = ledger;
  const byMoney = usd > 0 ? (cap.usd - spent.usd) / (usd * DEMO_COST_FACTOR) : Number.POSITIVE_INFINITY;
  const rows = Math.floor(Math.min((cap.calls - spent.calls) / calls, byMoney));
  if (rows < 3) throw budgetTooSmall();
  // The test may take two thirds. The rest must cover the starting program and two challengers.
  search.testSize = Math.min(testSize, Math.floor(rows / 3));
  search.val = val.slice(0, Math.max(1, Math.floor((rows - 2 * search.testSize) / 3)));
  if (search.testSize < testSize || search.val.length < val.length) {
    search.warn(
      `The budget covers only ${search.val.length} of ${val.length} validation rows and ${search.testSize} of ${testSize} test rows. Raise it for a surer result.`,
    );
  }
}
