import { FREE } from "../budget/cost.js";
import { BudgetSpent } from "../budget/ledger.js";
import type { Row } from "../evaluation/example.js";
import type { Search } from "../search/search.js";
import { type Comparison, compare } from "../statistics/intervals.js";

/** Scores the first and the final program on the same test rows. Should money run out, finished rounds still count. */
export async function finalTest(search: Search, rows: readonly Row[]): Promise<{ test: Comparison; size: number }> {
  const { start, best, context } = search;
  context.ledger.held = FREE;
  const round = context.ledger.cap.usd === Number.POSITIVE_INFINITY ? rows.length : Math.ceil(rows.length / 10);
  let done: readonly Row[] = [];
  try {
    while (done.length < rows.length) {
      const next = rows.slice(0, done.length + round);
      await search.run(start, next);
      await search.run(best, next);
      done = next;
    }
  } catch (error) {
    if (!(error instanceof BudgetSpent) || done.length === 0) throw error;
    search.warn(`The budget ran out after ${done.length} of ${rows.length} test rows.`);
  }

  const test = compare(start.scores(done), best.scores(done));
  // A program can't differ from itself, however few the rows.
  return { test: best === start ? { ...test, gain: { low: 0, high: 0 } } : test, size: done.length };
}
