import type { Row } from "../evaluation/example.js";
import { seedOf } from "../evaluation/run-row.js";
import type { Entrant } from "../search/entrant.js";
import type { Search } from "../search/search.js";

const WANTED = 4;
const ROUND_ROWS = 8;
const MOST_NEW_ROWS = 48;

/**
 * A few training rows that `parent` gets wrong, worst first. Rows that no critic has seen are preferred, and rows that
 * other entrants failed are run first, since they are the likeliest to fail again. `shown` is updated.
 */
export async function findFailures(search: Search, parent: Entrant, others: readonly Entrant[], shown: Set<string>) {
  const known = () => [...parent.trainingRuns.values()].flatMap((run) => seedOf(run) ?? []);
  const unshown = () => known().filter((seed) => !shown.has(seed.exampleId ?? ""));
  const promise = (row: Row) => {
    const scores = others.flatMap((other) => other.scores([row]));
    if (shown.has(row.id)) return 3;
    return scores.length === 0 ? 1 : Math.min(...scores) < 1 ? 0 : 2;
  };
  const queue = search.train
    .filter((row) => !parent.results.has(row))
    .map((row) => ({ row, rank: promise(row) }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_NEW_ROWS)
    .map(({ row }) => row);

  while (unshown().length < WANTED && queue.length > 0) await search.study(parent, queue.splice(0, ROUND_ROWS));

  const fresh = unshown();
  const seeds = (fresh.length > 0 ? fresh : known()).sort((a, b) => (a.score ?? 0) - (b.score ?? 0)).slice(0, WANTED);
  for (const { exampleId = "" } of seeds) shown.add(exampleId);
  return seeds;
}
