import type { Random } from "@kit/core";
import type { Row } from "../evaluation/example.js";
import type { Entrant } from "./entrant.js";

/**
 * Draws an entrant in proportion to the validation rows on which it leads. A shared lead is split. One that was dropped
 * early leads only on rows that it ran, so it is drawn less often and still passes on what it alone got right.
 */
export function pickParent(entrants: readonly Entrant[], val: readonly Row[], random: Random): Entrant {
  const weights = new Map<Entrant, number>();
  for (const row of val) {
    const scoreOf = (entrant: Entrant) => entrant.results.get(row)?.score ?? 0;
    const top = Math.max(...entrants.map(scoreOf));
    const leaders = top > 0 ? entrants.filter((entrant) => scoreOf(entrant) === top) : [];
    for (const leader of leaders) weights.set(leader, (weights.get(leader) ?? 0) + 1 / leaders.length);
  }
  return random.pick(entrants, (entrant) => weights.get(entrant) ?? 0);
}
