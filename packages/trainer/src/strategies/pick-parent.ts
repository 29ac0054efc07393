import type { Random } from "@kit/core";
import type { Row } from "../evaluation/example.js";
import type { Entrant } from "../search/entrant.js";

/**
 * Draws an entrant in proportion to the validation rows on which it leads. A shared lead goes to `best`, or else to the
 * latest, so that another entrant is drawn only for what it does better. One that was dropped early leads only on rows
 * that it ran.
 */
export function pickParent(entrants: readonly Entrant[], best: Entrant, val: readonly Row[], random: Random): Entrant {
  const ranked = [best, ...entrants.filter((entrant) => entrant !== best).reverse()];
  const leads = new Map<Entrant, number>();
  for (const row of val) {
    const scoreOf = (entrant: Entrant) => entrant.results.get(row)?.score ?? 0;
    const leader = ranked.reduce((ahead, entrant) => (scoreOf(entrant) > scoreOf(ahead) ? entrant : ahead));
    leads.set(leader, (leads.get(leader) ?? 0) + 1);
  }
  return random.pick(ranked, (entrant) => leads.get(entrant) ?? 0);
}
