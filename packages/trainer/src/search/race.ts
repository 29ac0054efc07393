import { times } from "../budget/cost.js";
import { pairedDifference, sum } from "../statistics/intervals.js";
import type { Entrant } from "./entrant.js";
import type { Search } from "./search.js";

const ROUND_ROWS = 20;
/** A large validation set is run in no more rounds than this, since each is another chance to drop a good candidate. */
const MOST_ROUNDS = 10;
/** One-sided α = 0.2: a challenger that merely equals the best is dropped in a given round one time in five. */
const Z_DROP = 0.8416;
/** Sums of fractional scores that differ by less are a tie. */
export const TIE = 1e-9;

/**
 * Scores a challenger against the best program on the validation rows, and says why it lost, if it did. With `racing` it
 * goes round by round, and gives up once the challenger is unlikely to win. A winner has run every row.
 */
export async function race(search: Search, challenger: Entrant, racing: boolean): Promise<string | undefined> {
  const { best, val } = search;
  const round = racing ? Math.max(ROUND_ROWS, Math.ceil(val.length / MOST_ROUNDS)) : val.length;
  for (let done = 0; done < val.length; ) {
    // A race that can't be finished can't be won.
    search.requireBudget(times(challenger.rowCost, val.length - done), challenger);
    const rows = val.slice(0, done + round);
    await search.run(challenger, rows);
    done = rows.length;

    const { centre, standardError } = pairedDifference(best.scores(rows), challenger.scores(rows));
    const reachable = sum(challenger.scores(rows)) + val.length - done >= sum(best.scores(val)) - TIE;
    if (done < val.length && (!reachable || centre + Z_DROP * standardError < 0)) return `behind after ${done} rows`;
  }

  const lead = challenger.score(val) - best.score(val);
  if (lead < -TIE) return "a lower score";
  return lead > TIE || challenger.size(val, "characters") < best.size(val, "characters")
    ? undefined
    : "no better, and no shorter";
}
