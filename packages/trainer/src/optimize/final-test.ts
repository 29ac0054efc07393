import { InputError } from "@kit/core";
import { messageOf } from "@kit/core/internal";
import { FREE, plus, times } from "../budget/cost.js";
import type { Ledger } from "../budget/ledger.js";
import { BudgetSpent } from "../budget/wallet.js";
import type { Row } from "../data/example.js";
import { usdPer1000Of } from "../evaluation/cost-in-use.js";
import { constantWarnings, refusedWarning, throwIfUnscorable, thrownWarnings } from "../evaluation/failed-rows.js";
import type { RowResult } from "../evaluation/run-row.js";
import type { OptimizeResult, RefusedRow } from "../run-folder/result.js";
import { CONFIDENCE, type Comparison } from "../scoring/intervals.js";
import { compareRows } from "../scoring/objective.js";
import { testPower } from "../scoring/power.js";
import type { ScoredCandidate } from "../search/scored-candidate.js";
import type { Search } from "../search/search.js";

export type Evidence = Pick<
  OptimizeResult,
  "splits" | "objective" | "test" | "testRows" | "testLooks" | "power" | "refused" | "tokensPerCall" | "usdPer1000"
>;

interface TestSetup {
  rows: readonly Row[];
  /** How many different winners have been tested on these rows, this one included. */
  looks: number;
  ledger: Ledger;
  /** How many replies of the run were cut short for lack of money. */
  cutShort(): number;
}

/** The two programs that a test compares. */
type Finalists = Pick<Search, "start" | "best" | "objective" | "train" | "sizes" | "warn">;

const ROUNDS = 5;

/** A program to test, with the search that runs its rows. */
export interface Entrant {
  search: Search;
  candidate: ScoredCandidate;
}

/** Runs the programs on the rows, and gives those that all have run. Should the budget run out, finished rounds count. */
export async function runTestRows(entrants: readonly Entrant[], rows: readonly Row[], ledger: Ledger) {
  const candidates = [...new Set(entrants.map(({ candidate }) => candidate))];
  let done: readonly Row[] = [];
  try {
    while (done.length < rows.length) {
      const rowCost = candidates.map((each) => each.rowCost).reduce(plus, FREE);
      ledger.ration(times(rowCost, rows.length - done.length));
      // When money is short the rounds are too, so that little of it goes to a round that can't be finished.
      const affordable =
        ledger.wallet && rowCost.usd > 0 ? Math.floor(ledger.wallet.room.unspent / (2 * rowCost.usd)) : rows.length;
      const round = Math.max(1, Math.min(Math.ceil(rows.length / ROUNDS), affordable));
      const next = rows.slice(0, done.length + round);
      for (const { search, candidate } of entrants) await search.run(candidate, next);
      done = next;
    }
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
    if (done.length === 0) {
      const message = `The budget ran out before the final test could score any rows. Raise it: a run with a dir resumes. (${error.message})`;
      throw new InputError("budget_too_small", message, { cause: error });
    }
    entrants[0]?.search.warn(`The budget ran out after ${done.length} of ${rows.length} test rows.`);
  }
  return done;
}

const refusalOf = ({ start, best }: Finalists, row: Row) =>
  [start.results.get(row), best.results.get(row)].find((result) => result?.refused);

const refusedOnlyAfter = ({ start, best }: Finalists, rows: readonly Row[]) =>
  rows.filter((row) => best.results.get(row)?.refused && !start.results.get(row)?.refused).length;

/** A row that was refused for either program counts for neither. */
function answeredRows(search: Finalists, rows: readonly Row[]): Row[] {
  const { best } = search;
  const refused = rows.flatMap((row) => refusalOf(search, row) ?? []);
  const answered = rows.filter((row) => !refusalOf(search, row));
  if (answered.length <= rows.length / 10) throwIfUnscorable(refused);
  if (refused.length > 0) search.warn(refusedWarning(refused, "test rows"));
  const onlyAfter = refusedOnlyAfter(search, rows);
  if (onlyAfter > 0) {
    search.warn(
      `${onlyAfter} of those rows were refused only with the new prompt, so it may be refused more often in use. A gain counts as significant only if it exceeds their share.`,
    );
  }
  for (const warning of thrownWarnings(best.resultsOn(answered), "test rows")) search.warn(warning);
  for (const warning of constantWarnings(best.resultsOn(answered), "test rows")) search.warn(warning);
  return answered;
}

function refusedRows(search: Finalists, testRows: readonly Row[]): RefusedRow[] {
  const tested = new Set(testRows);
  const training = new Set(search.train);
  return [...new Set([...search.start.results.keys(), ...search.best.results.keys()])].flatMap((row): RefusedRow[] => {
    const result = refusalOf(search, row);
    const split = tested.has(row) ? "test" : training.has(row) ? "train" : "val";
    return result ? [{ input: row.input, split, message: messageOf(result.error) }] : [];
  });
}

/**
 * Each further winner that is tested on the same rows is another chance for noise to pass. So the second must pass at a
 * twentieth of the usual risk, the third at a sixtieth, and so on. Together they add a tenth to the risk of the first.
 */
const confidenceAt = (look: number) => 1 - (1 - CONFIDENCE) / (10 * look * (look - 1));

function compare(search: Finalists, rows: readonly Row[], { rows: all, looks, cutShort }: TestSetup): Comparison {
  const { start, best, objective } = search;
  const before = start.resultsOn(rows);
  const after = best.resultsOn(rows);
  const comparison = compareRows(objective, before, after);
  if (cutShort() > 0) {
    search.warn(
      `${cutShort()} replies were cut short to keep the cap on money, and count as wrong. The scores are too low: raise the cap, and run this again.`,
    );
  }
  // A program can't differ from itself, however few the rows.
  if (best === start) return { ...comparison, gain: { low: 0, high: 0 }, significant: false };

  if (looks > 1) {
    search.warn(
      `These test rows have now been looked at ${looks} times, each time with another winner. A gain counts as significant only if it allows for that.`,
    );
  }
  const { low } = looks > 1 ? objective.compare(before, after, { confidence: confidenceAt(looks) }) : comparison.gain;
  const doubtful = cutShort() + refusedOnlyAfter(search, all);
  return { ...comparison, significant: comparison.significant && low > doubtful / rows.length };
}

function outcomeOf(candidate: ScoredCandidate, row: Row) {
  const { score, output, error, cost } = candidate.results.get(row) as RowResult;
  return { score, output, error: error === undefined ? undefined : messageOf(error), cost };
}

/** Scores the first and the final program on the same test rows. */
export async function finalTest(search: Search, setup: TestSetup): Promise<Evidence> {
  search.beginStage("test");
  const entrants = [search.start, search.best].map((candidate) => ({ search, candidate }));
  return evidenceOf(search, await runTestRows(entrants, setup.rows.slice(0, search.sizes.test), setup.ledger), setup);
}

/** What the test rows that both programs have run say about them. */
export function evidenceOf(search: Finalists, tested: readonly Row[], setup: TestSetup): Evidence {
  const { start, best, objective, sizes } = search;
  const rows = answeredRows(search, tested);
  const both = <T>(measure: (candidate: ScoredCandidate) => T) => ({ before: measure(start), after: measure(best) });
  return {
    splits: { ...sizes, test: rows.length },
    objective: objective.name,
    test: compare(search, rows, setup),
    testRows: rows.map((row) => ({ input: row.input, target: row.target, ...both((each) => outcomeOf(each, row)) })),
    testLooks: setup.looks,
    power: testPower(objective, rows),
    refused: refusedRows(search, setup.rows),
    tokensPerCall: both((each) => each.size(rows, "tokens") / Math.max(1, each.size(rows, "calls"))),
    usdPer1000: both((each) => usdPer1000Of(each.program, each.resultsOn(rows))),
  };
}
