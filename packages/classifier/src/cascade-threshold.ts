// In a cascade, the classifier answers the rows on which its confidence reaches a threshold, and a model answers the rest.
// Its loss is the model's mean score less the cascade's. Thresholds are tested in a fixed order, from strict to loose, and
// the first failure ends the search. So the chance of passing any unsafe threshold is that of a single test.
import { InputError } from "@kit/core";

/** A row that the classifier was not fitted on. Scores are from 0 to 1. */
export interface CascadeRow {
  confidence: number;
  classifierScore: number;
  /** Without it, the model is taken to be right. Which rows have one must not depend on their text or their scores. */
  modelScore?: number;
}

export interface CascadeOptions {
  /** The most that the mean score may fall below the model's own, such as 0.02 for two points. */
  maxLoss: number;
  /** The accepted chance that the true loss is more than that. Default 0.05. */
  risk?: number;
  /** A cascade whose classifier would answer a smaller share of the rows is not worth having. Default 0.1. */
  minShare?: number;
}

export interface CascadeThreshold {
  /** The classifier answers when its confidence is at least this. */
  threshold: number;
  /** The share of the given rows that it answers. */
  share: number;
  /** The loss on the given rows, and this threshold's upper bound on the true loss. Only `maxLoss` allows for the search. */
  loss: number;
  bound: number;
}

/** 0.999 down to 0.99 by thousandths, and then down to 0 by hundredths. */
const THRESHOLDS = [
  ...Array.from({ length: 9 }, (_, step) => (999 - step) / 1000),
  ...Array.from({ length: 100 }, (_, step) => (99 - step) / 100),
];

/** How many rows had each loss. */
type Losses = Map<number, number>;

/**
 * Tests by betting, which holds for any number of rows and any scores. A gambler stakes a share of their wealth on each
 * row's loss being below `limit`. If the true loss is `limit` or more, no bet gains on average, so the wealth reaches
 * 1 / risk with a chance of at most `risk`. A quarter of it is staked with more care, which pays when losses vary much.
 */
function isBelow(losses: Losses, limit: number, stake: number, risk: number): boolean {
  function wealth(share: number): number {
    let logarithm = 0;
    for (const [loss, count] of losses) logarithm += count * Math.log1p((share * (limit - loss)) / (1 - limit));
    return Math.exp(logarithm);
  }
  return 0.75 * wealth(stake) + 0.25 * wealth(stake / 3) >= 1 / risk;
}

/** The lowest limit that `passes`, given that `highest` does. */
function lowestLimit(passes: (limit: number) => boolean, highest: number): number {
  let low = -1;
  let high = highest;
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return high;
}

function lossesAt(rows: readonly CascadeRow[], threshold: number): Losses {
  const losses: Losses = new Map();
  for (const { confidence, classifierScore, modelScore = 1 } of rows) {
    const loss = confidence >= threshold ? modelScore - classifierScore : 0;
    losses.set(loss, (losses.get(loss) ?? 0) + 1);
  }
  return losses;
}

function requireShare(name: string, value: number): void {
  if (typeof value === "number" && value >= 0 && value <= 1) return;
  throw new InputError("invalid_option", `${name} must be a number from 0 to 1, not ${value}.`);
}

/**
 * The loosest threshold that is safe, or undefined when there is none. Give each input once. Even a classifier that makes
 * no error needs about 3.5 / `maxLoss` rows to show it. The bound is on a mean of rows, and says nothing of macro-F1.
 */
export function cascadeThreshold(rows: readonly CascadeRow[], options: CascadeOptions): CascadeThreshold | undefined {
  const { maxLoss, risk = 0.05, minShare = 0.1 } = options;
  for (const [name, value] of Object.entries({ maxLoss, risk, minShare })) requireShare(name, value);
  if (maxLoss === 1 || risk === 0) throw new InputError("invalid_option", "maxLoss must be below 1, and risk above 0.");
  for (const [index, { confidence, classifierScore, modelScore = 1 }] of rows.entries()) {
    for (const [name, value] of Object.entries({ confidence, classifierScore, modelScore })) {
      requireShare(`The ${name} of rows[${index}]`, value);
    }
  }

  // This stake is the best one for a loss that only just passes. It must not depend on the scores.
  const stake = Math.min(0.9, Math.sqrt((2 * Math.log(1 / risk)) / (rows.length * Math.max(maxLoss, 0.005))));
  const failed = THRESHOLDS.findIndex((threshold) => !isBelow(lossesAt(rows, threshold), maxLoss, stake, risk));
  const threshold = failed < 0 ? 0 : THRESHOLDS[failed - 1];
  if (threshold === undefined) return undefined;
  const share = rows.filter(({ confidence }) => confidence >= threshold).length / rows.length;
  if (!(share > 0 && share >= minShare)) return undefined;

  const losses = lossesAt(rows, threshold);
  const loss = [...losses].reduce((sum, [value, count]) => sum + value * count, 0) / rows.length;
  return { threshold, share, loss, bound: lowestLimit((limit) => isBelow(losses, limit, stake, risk), maxLoss) };
}
