import { InputError } from "@kit/core";

/** A 95% confidence interval. */
export interface Interval {
  low: number;
  high: number;
}

/** Two programs' scores on the same rows. */
export interface Comparison {
  before: number;
  after: number;
  /** Where the true difference lies. */
  gain: Interval;
  /** Whether all of that interval is above zero. */
  significant: boolean;
}

/** The normal distribution's share between -z and z, by its power series. */
function normalShareWithin(z: number): number {
  let series = 0;
  for (let term = z, odd = 1; term > 1e-17; odd += 2, term *= z ** 2 / odd) series += term;
  return series * Math.sqrt(2 / Math.PI) * Math.exp(-(z ** 2) / 2);
}

/** How many standard errors an interval of this confidence reaches to each side: 1.959964 for 0.95. */
export function zFor(confidence: number): number {
  let [low, high] = [0, 8];
  while (high - low > 1e-8) {
    const middle = (low + high) / 2;
    if (normalShareWithin(middle) < confidence) low = middle;
    else high = middle;
  }
  return Number(low.toFixed(6));
}

export const CONFIDENCE = 0.95;

export const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
export const mean = (values: readonly number[]) => sum(values) / values.length;

/** Wilson's interval. Scores between 0 and 1 vary less than passes and fails, so for them it errs on the wide side. */
export function scoreInterval(scores: readonly number[]): Interval {
  const n = scores.length;
  const p = mean(scores);
  const z = zFor(CONFIDENCE);
  const centre = (p + z ** 2 / (2 * n)) / (1 + z ** 2 / n);
  const radius = (z * Math.sqrt((p * (1 - p)) / n + z ** 2 / (4 * n ** 2))) / (1 + z ** 2 / n);
  return { low: Math.max(0, centre - radius), high: Math.min(1, centre + radius) };
}

/**
 * The interval for the mean of paired differences, after Agresti and Min (2005): half an imagined row is added for each of
 * a win, a loss, a shared pass and a shared fail. A few rows that all agree then don't look like certainty.
 *
 * That alone would find a gain in up to 3.7% of tests that have none. So the interval also reaches down to zero unless
 * McNemar's test, with its correction for continuity, finds the gain too.
 */
export function pairedInterval(before: readonly number[], after: readonly number[], confidence = CONFIDENCE): Interval {
  const differences = after.map((score, index) => score - (before[index] as number));
  const n = differences.length + 2;
  const centre = sum(differences) / n;
  const squares = sum(differences.map((difference) => difference ** 2));
  const z = zFor(confidence);
  const radius = z * Math.sqrt(((squares + 1) / n - centre ** 2) / n);
  const largest = differences.reduce((most, difference) => Math.max(most, difference), 0);
  const highestLow = sum(differences) - largest > z * Math.sqrt(squares) ? 1 : 0;
  return { low: Math.max(-1, Math.min(highestLow, centre - radius)), high: Math.min(1, centre + radius) };
}

/** The value that this share of `values` lies below. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.round(share * (sorted.length - 1))] as number;
}

/** Compares two programs by their scores on the same rows, in the same order. */
export function compareScores(before: readonly number[], after: readonly number[]): Comparison {
  if (before.length !== after.length || before.length === 0) {
    throw new InputError(
      "invalid_input",
      `Scores are compared in pairs, but there are ${before.length} and ${after.length}.`,
    );
  }
  const gain = pairedInterval(before, after);
  return { before: mean(before), after: mean(after), gain, significant: gain.low > 0 };
}
