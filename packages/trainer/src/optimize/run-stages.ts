import type { Program } from "@kit/autograd";
import { type Budget, BudgetSpent } from "../budget/ledger.js";
import type { Row } from "../evaluation/example.js";
import { throwIfAllBroken } from "../evaluation/run-row.js";
import type { Search } from "../search/search.js";
import { searchDemos } from "../search/search-demos.js";
import { searchText } from "../search/search-text.js";
import { finalTest } from "./final-test.js";
import { budgetTooSmall, planBudget } from "./plan-budget.js";
import type { OptimizeResult, StopReason } from "./result.js";

async function scoreBaseline(search: Search, budget: Budget): Promise<void> {
  await planBudget(search, budget);
  const { start, train, val, testSize, context } = search;
  const defaultBudget = budget.calls === undefined && budget.usd === undefined;
  context.emit({
    type: "plan",
    splits: { train: train.length, val: val.length, test: testSize },
    budget: defaultBudget ? { calls: context.ledger.cap.calls } : budget,
    defaultBudget,
  });
  await search.run(start, val);
  throwIfAllBroken([...start.results.values()]);
  const score = start.score(val);
  search.record({ kind: "start", summary: "the starting program", changes: {}, score, rows: val.length, kept: true });
}

/** Searches until there is a reason to stop, and says how much of the gain came before the first rewrite. */
async function improve(search: Search): Promise<{ stopReason: StopReason; withDemos: number }> {
  let spent = false;
  async function stage(name: Search["stage"], run: (search: Search) => Promise<void>) {
    search.stage = name;
    if (spent || search.bestScore === 1) return;
    await run(search).catch((error: unknown) => {
      if (!(error instanceof BudgetSpent)) throw error;
      spent = true;
    });
  }
  await stage("demos", searchDemos);
  const withDemos = search.best.score(search.val);
  await stage("instructions", searchText);
  return { stopReason: search.bestScore === 1 ? "perfect" : spent ? "budget" : "stalled", withDemos };
}

/** A whole run: the baseline, the search and the final test. */
export async function runStages<P extends Program>(
  search: Search,
  testRows: readonly Row[],
  budget: Budget,
): Promise<Omit<OptimizeResult<P>, "warnings">> {
  await scoreBaseline(search, budget).catch((error: unknown) => {
    throw error instanceof BudgetSpent ? budgetTooSmall() : error;
  });
  const { stopReason, withDemos } = await improve(search);
  search.stage = "test";
  const { test, size } = await finalTest(search, testRows.slice(0, search.testSize));

  const { start, best, train, val } = search;
  const [before, after] = [start.score(val), best.score(val)];
  return {
    program: best.program as P,
    stopReason,
    splits: { train: train.length, val: val.length, test: size },
    test,
    validation: { before, after, fromDemos: withDemos - before, fromInstructions: after - withDemos },
    candidates: search.records,
    usage: search.context.ledger.usage,
  };
}
