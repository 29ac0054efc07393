import type { Row } from "../data/example.js";
import { usdPer1000Of } from "../evaluation/cost-in-use.js";
import { sum } from "../scoring/intervals.js";
import type { FullObjective } from "../scoring/objective.js";
import { TIE } from "../search/race.js";
import type { ScoredCandidate } from "../search/scored-candidate.js";
import type { Contender } from "./choice-run.js";
import type { ClassifierChoice } from "./classifier-choice.js";

/** Few rows can tell nothing apart. So a choice that scores this much less than the best is out, even if that may be chance. */
const WIDEST_GAP = 0.05;
/** The classifier is out if the training rows, which are more, surely put it this far below the validation scores. */
const WIDEST_GAP_OUT_OF_FOLD = 0.1;

/** What 1,000 rows like these cost. A cascade's cost is unknown when its model's is, even if no row here reached the model. */
export function costOf({ program, scored, model, kind }: Contender, rows: readonly Row[]): number | null {
  const own = usdPer1000Of(program, scored.resultsOn(rows));
  if (kind !== "cascade" || !model) return own;
  if (usdPer1000Of(model.program, model.search.best.resultsOn(rows)) === null) return null;
  return scored.resultsOn(rows).some(({ cost }) => cost?.calls) ? own : 0;
}

/** Whether a choice does worse than a starting program on a row that must pass. */
export const breaksMustPass = ({ scored }: Contender, start: ScoredCandidate, mustPass: readonly Row[]) =>
  mustPass.some((row) => scored.meanScore([row]) < start.meanScore([row]) - TIE);

/** Whether the classifier's results on the training rows show that it can't be near this validation score. */
export function isFlattered({ outOfFold }: ClassifierChoice, score: number, objective: FullObjective): boolean {
  return objective.interval(outOfFold).high < score - WIDEST_GAP_OUT_OF_FOLD;
}

const callsOn = ({ scored }: Contender, rows: readonly Row[]) =>
  sum(scored.resultsOn(rows).map(({ cost }) => cost?.calls ?? 0));

/**
 * The cheapest choice that the validation rows can't tell from the best. One of unknown price is never the cheapest, except
 * that a cascade is cheaper than its own model when it makes fewer calls.
 */
export function recommend(choices: readonly Contender[], val: readonly Row[], objective: FullObjective): Contender {
  const ranked = choices
    .map((choice) => {
      const results = choice.scored.resultsOn(val);
      return { choice, results, score: objective.score(results), usd: costOf(choice, val) ?? Number.MAX_VALUE };
    })
    .sort((a, b) => b.score - a.score);
  const best = ranked[0] as (typeof ranked)[number];
  const close = ranked.filter(
    ({ results, score }) => best.score - score <= WIDEST_GAP + TIE && objective.compare(results, best.results).low <= 0,
  );
  const { choice: cheapest, usd } = close.sort((a, b) => a.usd - b.usd)[0] ?? best;
  if (usd < Number.MAX_VALUE) return cheapest;
  const cascade = close.find(
    ({ choice }) => choice.model === cheapest.model && callsOn(choice, val) < callsOn(cheapest, val),
  );
  return cascade?.choice ?? cheapest;
}
