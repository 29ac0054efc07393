import { InputError } from "@kit/core";
import { messageOf } from "@kit/core/internal";
import { usdPer1000 } from "../budget/cost.js";
import { BudgetSpent } from "../budget/ledger.js";
import type { Row } from "../data/example.js";
import type { RowResult } from "../evaluation/run-row.js";
import type { OptimizeResult } from "../run-folder/result.js";
import { compareRows } from "../scoring/objective.js";
import type { ScoredCandidate } from "../search/scored-candidate.js";
import type { Search } from "../search/search.js";

const ROUNDS = 5;

/** Runs both programs on the rows, and gives those that both have run. Should the budget run out, finished rounds count. */
async function runPairs(search: Search, rows: readonly Row[]): Promise<readonly Row[]> {
  const round = Math.ceil(rows.length / ROUNDS);
  let done: readonly Row[] = [];
  try {
    while (done.length < rows.length) {
      const next = rows.slice(0, done.length + round);
      await search.run(search.start, next);
      await search.run(search.best, next);
      done = next;
    }
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
    if (done.length === 0) {
      const message =
        "The budget ran out before the final test could score any rows. Raise it: a run with a dir resumes.";
      throw new InputError("budget_too_small", message, { cause: error });
    }
    search.warn(`The budget ran out after ${done.length} of ${rows.length} test rows.`);
  }
  return done;
}

function outcomeOf(candidate: ScoredCandidate, row: Row) {
  const { score, output, error, cost } = candidate.results.get(row) as RowResult;
  return { score, output, error: error === undefined ? undefined : messageOf(error), cost };
}

/** Scores the first and the final program on the same test rows. */
export async function finalTest(
  search: Search,
  testRows: readonly Row[],
): Promise<Pick<OptimizeResult, "splits" | "objective" | "test" | "testRows" | "tokensPerCall" | "usdPer1000">> {
  const { start, best, objective, sizes } = search;
  search.beginStage("test");
  const rows = await runPairs(search, testRows.slice(0, sizes.test));
  const test = compareRows(objective, start.resultsOn(rows), best.resultsOn(rows));
  const both = <T>(measure: (candidate: ScoredCandidate) => T) => ({ before: measure(start), after: measure(best) });
  return {
    splits: { ...sizes, test: rows.length },
    objective: objective.name,
    // A program can't differ from itself, however few the rows.
    test: best === start ? { ...test, gain: { low: 0, high: 0 }, significant: false } : test,
    testRows: rows.map((row) => ({ input: row.input, target: row.target, ...both((each) => outcomeOf(each, row)) })),
    tokensPerCall: both((each) => each.size(rows, "tokens") / Math.max(1, each.size(rows, "calls"))),
    usdPer1000: both((each) => usdPer1000(each.resultsOn(rows))),
  };
}
