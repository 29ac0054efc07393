// The default search weighs a gain against what it costs in use. A point or two on a hundred rows is often luck.
import { usdPer1000 } from "../budget/cost.js";
import type { Row } from "../data/example.js";
import type { ScoredCandidate } from "./scored-candidate.js";
import type { Search } from "./search.js";

/** One program is much dearer than another when its rows cost this many times as much. */
const MUCH_DEARER = 1.5;
/** A much dearer program must gain more than this, unless its gain is clear. */
const SMALLEST_DEAR_GAIN = 0.02;
const CLEAR_CONFIDENCE = 0.6;

/** How many times as much the challenger costs on these rows as the best program: in dollars if known, or else in tokens. */
export function costRatio({ best }: Search, challenger: ScoredCandidate, rows: readonly Row[]): number {
  const dollars = [challenger, best].map((candidate) => usdPer1000(candidate.resultsOn(rows)));
  const [own, other] = dollars.every(Boolean)
    ? dollars
    : [challenger, best].map((candidate) => candidate.size(rows, "tokens"));
  return own && other ? own / other : 1;
}

/**
 * The lead that a challenger needs at this cost. A cheaper one gets no allowance: a loss of one point on a hundred rows can
 * hide a true loss of five.
 */
export const neededLead = (ratio: number) => (ratio >= MUCH_DEARER ? SMALLEST_DEAR_GAIN : 0);

/** Whether a paired test fails to confirm the challenger's lead over the best program. */
export function leadMayBeLuck({ best, objective, val }: Search, challenger: ScoredCandidate): boolean {
  return objective.compare(best.resultsOn(val), challenger.resultsOn(val), { confidence: CLEAR_CONFIDENCE }).low <= 0;
}
