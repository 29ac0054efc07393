import { InputError } from "@kit/core";
import type { Cost } from "../budget/cost.js";
import type { Budget } from "../budget/ledger.js";

const DEFAULT_PASSES = 8;
const FEWEST_SEARCH_ROWS = 300;
/** Demos make a prompt several times dearer than the one that was measured. */
export const DEMO_COST_FACTOR = 3;

export const budgetTooSmall = (cause?: Error) =>
  new InputError(
    "budget_too_small",
    `The budget can't pay for the first validation and a test. Raise it.${cause ? ` (${cause.message})` : ""}`,
    { cause },
  );

export const isDefault = (budget: Budget) => Object.values(budget).every((cap) => cap === undefined);

export interface BudgetPlan {
  budget: Budget;
  defaultBudget: boolean;
  /** How many rows to use. */
  val: number;
  test: number;
  /** How many runs of a row the budget buys in all. */
  rows: number;
  warning?: string;
}

/** How many runs of a row a budget buys, and how many validation and test rows that allows. One row is already paid. */
export function splitsWithin(budget: Budget, rowCost: Cost, sizes: { val: number; test: number }) {
  const { calls = Number.POSITIVE_INFINITY, usd = Number.POSITIVE_INFINITY } = budget;
  const rows = Math.max(0, Math.floor(Math.min(calls / rowCost.calls, usd / (rowCost.usd * DEMO_COST_FACTOR))) - 1);
  // The test may take two thirds. The rest must cover the starting program and two challengers.
  const test = Math.min(sizes.test, Math.floor(rows / 3));
  const val = Math.min(sizes.val, Math.max(1, Math.floor((rows - 2 * test) / 3)));
  return { rows, val, test };
}

/** Sets the default budget, or fits the numbers of test and validation rows to a small one. */
export function planBudget(budget: Budget, rowCost: Cost, sizes: { val: number; test: number }): BudgetPlan {
  if (isDefault(budget)) {
    const rows = 2 * sizes.test + Math.max(DEFAULT_PASSES * sizes.val, FEWEST_SEARCH_ROWS);
    return { budget: { calls: rowCost.calls * rows }, defaultBudget: true, val: sizes.val, test: sizes.test, rows };
  }

  const { rows, val, test } = splitsWithin(budget, rowCost, sizes);
  if (rows < 3) throw budgetTooSmall();
  const warning =
    test < sizes.test || val < sizes.val
      ? `The budget covers only ${val} of ${sizes.val} validation rows and ${test} of ${sizes.test} test rows. Raise it for a surer result.`
      : undefined;
  return { budget, defaultBudget: false, val, test, rows, warning };
}
