import { times } from "../budget/cost.js";
import type { CandidateRecord } from "../optimize/result.js";
import { pairedDifference, sum } from "../statistics/intervals.js";
import type { Entrant } from "./entrant.js";
import type { Search } from "./search.js";

const ROUND_ROWS = 20;
/** One-sided α = 0.2: a challenger that merely equals the best is dropped in a given round one time in five. */
const Z_DROP = 0.8416;
/** Sums of fractional scores that differ by less are a tie. */
const TIE = 1e-9;

async function lossOf(search: Search, challenger: Entrant): Promise<string | undefined> {
  const { best, val } = search;
  for (let done = 0; done < val.length; ) {
    // A race that can't be finished can't be won.
    search.requireBudget(times(challenger.rowCost, val.length - done), challenger);
    const rows = val.slice(0, done + ROUND_ROWS);
    await search.run(challenger, rows);
    done = rows.length;

    const { centre, standardError } = pairedDifference(best.scores(rows), challenger.scores(rows));
    const reachable = sum(challenger.scores(rows)) + val.length - done >= sum(best.scores(val)) - TIE;
    if (done < val.length && (!reachable || centre + Z_DROP * standardError < 0)) return `behind after ${done} rows`;
  }

  const lead = challenger.score(val) - best.score(val);
  if (lead < -TIE) return "a lower score";
  return lead > TIE || challenger.promptLength(val) < best.promptLength(val) ? undefined : "no better, and no shorter";
}

/**
 * Scores a change to `parent` against the best program on the validation rows, round by round, and gives up once it is
 * unlikely to win. A winner has run every row, and becomes the best.
 */
export async function race(
  search: Search,
  parent: Entrant,
  entry: Pick<CandidateRecord, "kind" | "summary" | "changes" | "feedback">,
): Promise<{ challenger: Entrant; loss?: string }> {
  const challenger = parent.child(search.records.length, entry.changes);
  const loss = await lossOf(search, challenger);
  if (!loss) search.best = challenger;
  const rows = challenger.scores(search.val).length;
  search.record({ ...entry, parent: parent.id, score: challenger.score(search.val), rows, kept: !loss, reason: loss });
  return { challenger, loss };
}
