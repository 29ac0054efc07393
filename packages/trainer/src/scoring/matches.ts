import { InputError } from "@kit/core";
import { stableStringify, toText } from "@kit/core/internal";
import { fieldMetric } from "./field-metric.js";
import type { Metric } from "./metric.js";
import { readNumber } from "./read-number.js";
import { isEmpty, sameValue } from "./same-value.js";
import { sameNormalized, wordOverlap } from "./words.js";

/** A value as the name of a label. Files hold text, so the number 3 and the cell "3" are the same label. */
export const spell = (value: unknown) => (typeof value === "object" ? stableStringify(value) : String(value).trim());

/**
 * 1 when the output equals the target, and 0 otherwise. With `field`, only that field is compared; an output that is not
 * an object is compared whole. Without it, every field of the target must match. The other matches pick fields alike.
 *
 * A text equals the number, boolean, list or object that it spells. Null, an absent field and empty text are equal.
 */
export function exactMatch(field?: string): Metric {
  return fieldMetric(field, (got, wanted) => sameValue(got, wanted));
}

/** A match that ignores letter case, punctuation and spacing. Signs, decimal points and symbols still count. */
export function normalizedMatch(field?: string): Metric {
  return fieldMetric(field, (got, wanted) => sameValue(got, wanted, sameNormalized));
}

/**
 * 1 when the output, or the final number in its text, is within `tolerance` of the target. An amount is read whole and
 * with its sign, as in `-$10.50`, `($10.50)` and `1.200,50 €`. An empty target wants an empty answer.
 */
export function numberMatch(field?: string, { tolerance = 0 }: { tolerance?: number } = {}): Metric {
  return fieldMetric(field, (got, wanted) => {
    if (isEmpty(wanted)) return isEmpty(got);
    const goal = readNumber(wanted);
    if (Number.isNaN(goal)) throw new InputError("invalid_target", `The target "${toText(wanted)}" is not a number.`);
    // The slack forgives binary rounding, as in 0.1 + 0.2.
    return Math.abs(readNumber(got) - goal) <= tolerance + 4 * Number.EPSILON * Math.abs(goal);
  });
}

/** The F1 score of the words that the output and the target share. It also finds the words of scripts that have no spaces. */
export function tokenF1(field?: string): Metric {
  return fieldMetric(field, (got, wanted) => {
    if (sameValue(got, wanted, sameNormalized)) return 1;
    return isEmpty(got) || isEmpty(wanted) ? 0 : wordOverlap(got, wanted);
  });
}
