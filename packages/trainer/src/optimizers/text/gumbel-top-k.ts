import { createRandom, InputError, type Random } from "@kit/core";
import { sum } from "../../scoring/intervals.js";

export interface GumbelOptions {
  /** Below 1 it sharpens the differences between scores; above, it flattens them. Default 1. */
  temperature?: number;
  /** How much chance plays. With 0 the highest keys win. Default 1. */
  noise?: number;
  /** The weight of a bonus for items that were seldom evaluated. Default 0. */
  exploration?: number;
}

/**
 * The indexes of `k` items, drawn without replacement by the softmax of their scores, highest key first. The key is
 * `score / temperature + exploration * sqrt(ln(N + 1) / (n + 1)) + noise * Gumbel`, with `counts` as the n and N their sum.
 */
export function gumbelTopK(
  scores: readonly number[],
  k: number,
  options: GumbelOptions & { probabilities?: boolean; counts?: readonly number[]; random?: Random } = {},
): number[] {
  const { temperature = 1, noise = 1, exploration = 0, probabilities, counts = [], random = createRandom(0) } = options;
  if (!(temperature > 0))
    throw new InputError("invalid_option", `The temperature must be above 0, not ${temperature}.`);
  const logTotal = Math.log(sum(counts) + 1);
  return scores
    .map((score, index) => {
      const bonus = exploration * Math.sqrt(logTotal / ((counts[index] ?? 0) + 1));
      const gumbel = -Math.log(-Math.log(random.next() || Number.MIN_VALUE));
      return { index, key: (probabilities ? Math.log(score) : score) / temperature + bonus + noise * gumbel };
    })
    .sort((a, b) => (a.key === b.key ? 0 : b.key - a.key))
    .slice(0, k)
    .map(({ index }) => index);
}
