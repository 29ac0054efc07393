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

const Z = 1.959964;

export const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
export const mean = (values: readonly number[]) => sum(values) / values.length;

/** Wilson's interval. Scores between 0 and 1 vary less than passes and fails, so for them it errs on the wide side. */
export function scoreInterval(scores: readonly number[]): Interval {
  const [n, p] = [scores.length, mean(scores)];
  const centre = (p + Z ** 2 / (2 * n)) / (1 + Z ** 2 / n);
  const radius = (Z * Math.sqrt((p * (1 - p)) / n + Z ** 2 / (4 * n ** 2))) / (1 + Z ** 2 / n);
  return { low: Math.max(0, centre - radius), high: Math.min(1, centre + radius) };
}

/**
 * The mean of paired differences and its standard error, after Agresti and Min (2005): half an imagined row is added
 * for each of a win, a loss, a shared pass and a shared fail. A few rows that all agree then don't look like certainty.
 */
export function pairedDifference(before: readonly number[], after: readonly number[]) {
  const differences = after.map((score, index) => score - (before[index] as number));
  const n = differences.length + 2;
  const centre = sum(differences) / n;
  const variance = (sum(differences.map((difference) => difference ** 2)) + 1) / n - centre ** 2;
  return { centre, standardError: Math.sqrt(variance / n) };
}

/** Compares two programs by their scores on the same rows, in the same order. */
export function compareScores(before: readonly number[], after: readonly number[]): Comparison {
  if (before.length !== after.length || before.length === 0) {
    throw new InputError(
      "invalid_input",
      `Scores are compared in pairs, but there are ${before.length} and ${after.length}.`,
    );
  }
  const { centre, standardError } = pairedDifference(before, after);
  const gain = { low: Math.max(-1, centre - Z * standardError), high: Math.min(1, centre + Z * standardError) };
  return { before: mean(before), after: mean(after), gain, significant: gain.low > 0 };
}
