import { times } from "../budget/cost.js";
import type { Row } from "../data/example.js";
import { sum } from "../scoring/intervals.js";
import { MEAN } from "../scoring/objective.js";
import type { ScoredCandidate } from "./scored-candidate.js";
import type { Search } from "./search.js";

const ROUND_ROWS = 20;
/** A large validation set is run in no more rounds than this, since each is another chance to drop a good candidate. */
const MOST_ROUNDS = 10;
/** With an interval of 60%, a challenger that merely equals the best is dropped in a given round one time in five. */
const DROP_CONFIDENCE = 0.6;
/** Fractional scores that differ by less are a tie. */
export const TIE = 1e-9;

/** Whether a challenger that has run only these validation rows is unlikely to win. */
function isBehind({ best, val, objective }: Search, challenger: ScoredCandidate, rows: readonly Row[]): boolean {
  // Only for a mean is it known how much the remaining rows can add.
  const mostReachable = sum(challenger.scores(rows)) + val.length - rows.length;
  if (objective === MEAN && mostReachable < sum(best.scores(val)) - TIE) return true;
  return objective.compare(best.resultsOn(rows), challenger.resultsOn(rows), { confidence: DROP_CONFIDENCE }).high < 0;
}

/**
 * A tie goes to the program with the better rows, which an objective such as one label's recall can't see, and then to the shorter
 * prompt, unless it is shorter because its rows failed.
 */
function finalVerdict(search: Search, challenger: ScoredCandidate): string | undefined {
  const { best, val } = search;
  const failures = (candidate: ScoredCandidate) =>
    candidate.resultsOn(val).filter(({ error }) => error !== undefined).length;
  const leads = [
    search.scoreOf(challenger) - search.scoreOf(best),
    challenger.meanScore(val) - best.meanScore(val),
    Math.min(0, failures(best) - failures(challenger)),
    best.size(val, "characters") - challenger.size(val, "characters"),
  ];
  const decisive = leads.find((lead) => Math.abs(lead) > TIE) ?? 0;
  if (decisive > 0) return undefined;
  return (leads[0] as number) < -TIE ? "a lower score" : "no better, and no shorter";
}

/**
 * Scores a challenger against the best program on the validation rows, and says why it lost, if it did. With `stopsEarly`
 * it goes round by round, and gives up once the challenger is unlikely to win. A winner has run every row.
 */
export async function race(
  search: Search,
  challenger: ScoredCandidate,
  stopsEarly: boolean,
): Promise<string | undefined> {
  const { val } = search;
  const round = stopsEarly ? Math.max(ROUND_ROWS, Math.ceil(val.length / MOST_ROUNDS)) : val.length;
  for (let done = 0; done < val.length; done += round) {
    // A race that can't be finished can't be won.
    search.reserve(times(challenger.rowCost, val.length - done), challenger);
    const rows = val.slice(0, done + round);
    await search.run(challenger, rows);
    if (rows.length < val.length && isBehind(search, challenger, rows)) return `behind after ${rows.length} rows`;
  }
  return finalVerdict(search, challenger);
}
