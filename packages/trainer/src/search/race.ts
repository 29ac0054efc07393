import { times } from "../budget/cost.js";
import type { Row } from "../data/example.js";
import { sum } from "../scoring/intervals.js";
import { MEAN } from "../scoring/objective.js";
import type { ScoredCandidate } from "./scored-candidate.js";
import type { Search } from "./search.js";
import { costRatio, leadMayBeLuck, neededLead } from "./worth-the-cost.js";

const ROUND_ROWS = 20;
/** A large validation set is run in no more rounds than this, since each is another chance to drop a good candidate. */
const MOST_ROUNDS = 10;
/** With an interval of 60%, a challenger that merely equals the best is dropped in a given round one time in five. */
const DROP_CONFIDENCE = 0.6;
/** A frugal search has few candidates, and each is likely to gain. On fewer rows than this, it drops only one that is far behind. */
const FAIR_SAMPLE = 40;
const FAR_BEHIND_CONFIDENCE = 0.9;
/** Fractional scores that differ by less are a tie. */
export const TIE = 1e-9;

/** Costs that differ by a smaller share are a tie. */
const SAME_COST = 0.1;

export interface RaceRules {
  /** Whether validation stops early for a challenger that is unlikely to win. */
  stopsEarly: boolean;
  /** Whether a much dearer challenger loses when its lead is small and may be luck. */
  isFrugal?: boolean;
  /** Whether it is dropped early only when it is far behind. Writing a prompt costs about as much as validating it. */
  isPatient?: boolean;
  /** Whether it loses a tie. Being shorter is no reason to replace what the author wrote. */
  mustGain?: boolean;
}

/** Whether a challenger that has run only these validation rows is unlikely to win. */
function isBehind(
  search: Search,
  challenger: ScoredCandidate,
  rows: readonly Row[],
  { isFrugal, isPatient }: RaceRules,
): boolean {
  const { best, val, objective } = search;
  const mustBeFarBehind = isPatient || (isFrugal && rows.length < FAIR_SAMPLE);
  const needed = isFrugal && !mustBeFarBehind ? neededLead(costRatio(search, challenger, rows)) : 0;
  // Only for a mean is it known how much the remaining rows can add.
  const mostReachable = sum(challenger.scores(rows)) + val.length - rows.length;
  if (objective === MEAN && mostReachable < sum(best.scores(val)) - TIE) return true;
  return (
    objective.compare(best.resultsOn(rows), challenger.resultsOn(rows), {
      confidence: mustBeFarBehind ? FAR_BEHIND_CONFIDENCE : DROP_CONFIDENCE,
    }).high < needed
  );
}

/**
 * A tie goes to the program with the better rows, which an objective such as one label's recall can't see, and then to the
 * cheaper one or the shorter prompt, unless that is because its rows failed.
 */
function finalVerdict(
  search: Search,
  challenger: ScoredCandidate,
  { isFrugal, mustGain }: RaceRules,
): string | undefined {
  const { best, val } = search;
  const ratio = costRatio(search, challenger, val);
  const gain = search.scoreOf(challenger) - search.scoreOf(best);
  if (mustGain && gain <= TIE) return gain < -TIE ? "a lower score" : "no better";
  const needed = isFrugal ? neededLead(ratio) : 0;
  const isSmallGain = needed > 0 && gain >= TIE && gain <= needed + TIE;
  if (isSmallGain && leadMayBeLuck(search, challenger)) return `no clear gain, for ${ratio.toFixed(1)} times the cost`;

  const failures = (candidate: ScoredCandidate) =>
    candidate.resultsOn(val).filter(({ error }) => error !== undefined).length;
  const leads = [
    gain,
    challenger.meanScore(val) - best.meanScore(val),
    Math.min(0, failures(best) - failures(challenger)),
    Math.abs(1 - ratio) > SAME_COST ? 1 - ratio : 0,
    best.size(val, "characters") - challenger.size(val, "characters"),
  ];
  const decisive = leads.find((lead) => Math.abs(lead) > TIE) ?? 0;
  if (decisive > 0) return undefined;
  return gain < -TIE ? "a lower score" : "no better, and no cheaper";
}

/**
 * Scores a challenger against the best program on the validation rows, and says why it lost, if it did. With `stopsEarly`
 * it goes round by round, and gives up once the challenger is unlikely to win. A winner has run every row.
 */
export async function race(search: Search, challenger: ScoredCandidate, rules: RaceRules): Promise<string | undefined> {
  const { val } = search;
  const round = rules.stopsEarly ? Math.max(ROUND_ROWS, Math.ceil(val.length / MOST_ROUNDS)) : val.length;
  for (let done = 0; done < val.length; done += round) {
    // A race that can't be finished can't be won.
    search.reserve(times(challenger.rowCost, val.length - done), challenger);
    const rows = val.slice(0, done + round);
    await search.run(challenger, rows);
    if (rows.length < val.length && isBehind(search, challenger, rows, rules))
      return `behind after ${rows.length} rows`;
  }
  return finalVerdict(search, challenger, rules);
}
