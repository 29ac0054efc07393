import { createRandom, InputError } from "@kit/core";
import { excerpt } from "@kit/core/internal";
import {
  CONFIDENCE,
  type Comparison,
  type Interval,
  mean,
  pairedInterval,
  quantile,
  scoreInterval,
} from "./intervals.js";

/** One row as an objective sees it. A row that failed has an `error`, and usually no `output`. */
export interface ScoredExample {
  input: unknown;
  target: unknown;
  output?: unknown;
  /** The metric's score for this row. */
  score: number;
  error?: unknown;
}

type Rows = readonly ScoredExample[];

/**
 * The score of many rows together, which is what a run improves and reports. A metric carries it as `metric.objective`.
 *
 * @example
 * const worstTenth: Objective = {
 *   name: "worst-tenth",
 *   score: (rows) => rows.map(({ score }) => score).sort((a, b) => a - b)[Math.floor(rows.length / 10)] ?? 0,
 * };
 * const metric = Object.assign(tokenF1("answer"), { objective: worstTenth });
 */
export interface Objective {
  /** Shown in results. A run doesn't resume under an objective of another name or other settings. */
  name: string;
  /** Plain JSON. */
  settings?: unknown;
  /** From 0 to 1, and higher is better. During a race it gets only some of the validation rows. */
  score(rows: Rows): number;
  /**
   * Where the true gain of `after` over `before` lies. Both hold the same rows in the same order. The `confidence` is 0.95
   * for a result, and lower in a race. Default: a seeded, paired bootstrap of `score`.
   */
  compare?(before: Rows, after: Rows, options?: { confidence?: number }): Interval;
  /** The 95% interval of `score`. Default: a seeded bootstrap. */
  interval?(rows: Rows): Interval;
  /** Sees the targets of a set of rows before any call. It throws if it can't score them, and returns a warning if it can only do so poorly. */
  check?(targets: readonly unknown[], setName: string): string | undefined;
  /** @internal How many rows would give a plain mean as sure as this objective is on rows with these targets. */
  effectiveRows?(targets: readonly unknown[]): number;
}

/** An objective with its defaults filled in. */
export type FullObjective = Objective & Required<Pick<Objective, "compare" | "interval">>;

const RESAMPLES = 1000;

const scoresOf = (rows: Rows) => rows.map(({ score }) => score);

/** The default objective. */
export const MEAN: FullObjective = {
  name: "mean",
  score: (rows) => mean(scoresOf(rows)),
  compare: (before, after, options) => pairedInterval(scoresOf(before), scoresOf(after), options?.confidence),
  interval: (rows) => scoreInterval(scoresOf(rows)),
};

/** The percentile bootstrap. `statistic` gets a function that gives the same draw of rows from any list of them. */
function bootstrap(count: number, confidence: number, statistic: (draw: (rows: Rows) => Rows) => number): Interval {
  const random = createRandom("bootstrap");
  const values = Array.from({ length: RESAMPLES }, () => {
    const places = Array.from({ length: count }, () => Math.floor(random.next() * count));
    return statistic((rows) => places.map((place) => rows[place] as ScoredExample));
  });
  return { low: quantile(values, (1 - confidence) / 2), high: quantile(values, (1 + confidence) / 2) };
}

/** Whether a gain is rarely matched when each row's two results are swapped at random, as they could be were there none. */
function beatsChance(score: (rows: Rows) => number, before: Rows, after: Rows, confidence: number): boolean {
  const random = createRandom("permutation");
  const gain = score(after) - score(before);
  let matches = 0;
  for (let draw = 0; draw < RESAMPLES; draw++) {
    const swaps = before.map(() => random.next() < 0.5);
    const mixed = (own: Rows, other: Rows) =>
      own.map((row, place) => (swaps[place] ? (other[place] as ScoredExample) : row));
    if (score(mixed(after, before)) - score(mixed(before, after)) >= gain - 1e-12) matches++;
  }
  return matches / RESAMPLES <= (1 - confidence) / 2;
}

/** A bootstrap is too narrow on few rows, so a result's interval reaches down to zero unless the gain also beats chance. */
function compareByBootstrap(score: (rows: Rows) => number, before: Rows, after: Rows, confidence: number): Interval {
  const { low, high } = bootstrap(before.length, confidence, (draw) => score(draw(after)) - score(draw(before)));
  const isDoubtful = low > 0 && confidence >= CONFIDENCE && !beatsChance(score, before, after, confidence);
  return { low: isDoubtful ? 0 : low, high };
}

/** The objective of a metric, ready for use. */
export function objectiveOf({ objective: given }: { objective?: Objective }): FullObjective {
  if (given === undefined) return MEAN;
  if (!(typeof given?.name === "string" && given.name && typeof given.score === "function")) {
    throw new InputError("invalid_option", "A metric's objective needs a name, and a score function of many rows.");
  }
  const refuse = (wanted: string, found: unknown) =>
    new InputError("invalid_score", `The objective "${given.name}" must give ${wanted}, not ${excerpt(found)}.`);

  const score = (rows: Rows) => {
    const value = given.score(rows);
    if (typeof value === "number" && value >= 0 && value <= 1) return value;
    throw refuse("a score from 0 to 1", value);
  };
  const checked = (interval: Interval) => {
    if (interval?.low <= interval?.high) return { low: interval.low, high: interval.high };
    throw refuse("an interval as { low, high }", interval);
  };
  return {
    name: given.name,
    settings: given.settings,
    check: given.check?.bind(given),
    effectiveRows: given.effectiveRows?.bind(given),
    score,
    compare: (before, after, { confidence = CONFIDENCE } = {}) =>
      given.compare
        ? checked(given.compare(before, after, { confidence }))
        : compareByBootstrap(score, before, after, confidence),
    interval: (rows) =>
      given.interval ? checked(given.interval(rows)) : bootstrap(rows.length, CONFIDENCE, (draw) => score(draw(rows))),
  };
}

/** Compares two programs by their results on the same rows, in the same order. */
export function compareRows(objective: FullObjective, before: Rows, after: Rows): Comparison {
  const gain = objective.compare(before, after);
  return { before: objective.score(before), after: objective.score(after), gain, significant: gain.low > 0 };
}
