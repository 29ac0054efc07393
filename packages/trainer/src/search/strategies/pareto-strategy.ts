import type { Random } from "@kit/core";
import type { Row } from "../../data/example.js";
import { seedOf } from "../../evaluation/run-row.js";
import type { ScoredCandidate } from "../scored-candidate.js";
import type { Search } from "../search.js";
import type { StepSizes, Strategy } from "./strategy.js";

/** How many failures the optimiser sees. Each rewrite costs a validation pass, so it should fix many at once. */
const WANTED_FAILURES = 12;
const ROUND_ROWS = 8;
/** How many new rows may run in search of all the wanted failures. */
const USUAL_NEW_ROWS = 32;
/** How many may run in search of the few that the critic needs. */
const MOST_NEW_ROWS = 48;

/**
 * Draws a candidate in proportion to the validation rows on which it leads. A shared lead goes to the best, or else to the
 * latest, so that another candidate is drawn only for what it does better. One that was dropped early leads only on rows
 * that it ran.
 */
function pickParent(candidates: readonly ScoredCandidate[], { best, val }: Search, random: Random): ScoredCandidate {
  const ranked = [best, ...candidates.filter((candidate) => candidate !== best).reverse()];
  const leads = new Map<ScoredCandidate, number>();
  for (const row of val) {
    const scoreOf = (candidate: ScoredCandidate) => candidate.results.get(row)?.score ?? 0;
    const leader = ranked.reduce((ahead, candidate) => (scoreOf(candidate) > scoreOf(ahead) ? candidate : ahead));
    leads.set(leader, (leads.get(leader) ?? 0) + 1);
  }
  return random.pick(ranked, (candidate) => leads.get(candidate) ?? 0);
}

/** Lowest for the rows that are likeliest to give a new failure: those that others failed, then those that nobody has run. */
function failureRank(row: Row, candidates: readonly ScoredCandidate[], criticized: ReadonlySet<string>): number {
  if (criticized.has(row.id)) return 3;
  const scores = candidates.flatMap((candidate) => candidate.scores([row]));
  if (scores.length === 0) return 1;
  return Math.min(...scores) < 1 ? 0 : 2;
}

/**
 * Learns from the failures of a parent that leads on some validation rows. A new prompt first runs on 20 validation rows,
 * and is dropped if it is clearly behind the best prompt on those.
 */
export function paretoStrategy({ proposals = 2, wrongRows = 4 }: StepSizes): Strategy {
  const wanted = Math.max(WANTED_FAILURES, wrongRows);
  /** The ids of the rows that a critic has read. */
  const criticized = new Set<string>();

  /** Training rows that `parent` gets wrong: first those that no critic has read, and among those the worst. */
  async function findFailures(search: Search, parent: ScoredCandidate, candidates: readonly ScoredCandidate[]) {
    const known = () => [...parent.trainingRuns.values()].filter(seedOf);
    const queue = search.train
      .filter((row) => !parent.results.has(row))
      .map((row) => ({ row, rank: failureRank(row, candidates, criticized) }))
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MOST_NEW_ROWS)
      .map(({ row }) => row);

    for (let ran = 0; queue.length > 0; ran += ROUND_ROWS) {
      const unread = known().filter(({ row }) => !criticized.has(row.id));
      if (unread.length >= (ran < USUAL_NEW_ROWS ? wanted : wrongRows)) break;
      await search.runBeforeRace(parent, queue.splice(0, ROUND_ROWS));
    }
    const wasRead = (row: Row) => Number(criticized.has(row.id));
    return known()
      .sort((a, b) => wasRead(a.row) - wasRead(b.row) || a.result.score - b.result.score)
      .slice(0, wanted);
  }

  return {
    stopsEarly: true,
    proposals,
    async nextInput(search) {
      // A rewrite of a program from before the best demos would start behind.
      const candidates = search.validated.filter(({ demosFrom }) => demosFrom === search.best.demosFrom);
      const parent = pickParent(candidates, search, search.nextRandom("parent"));
      const runs = await findFailures(search, parent, candidates);
      const forCritic = runs.slice(0, wrongRows);
      for (const { row } of forCritic) criticized.add(row.id);
      return {
        parent,
        batch: [],
        seeds: forCritic.flatMap((run) => seedOf(run) ?? []),
        failures: runs.slice(wrongRows).map(({ result }) => result),
      };
    },
  };
}
