import { InputError } from "@kit/core";
import { stableStringify, toText } from "@kit/core/internal";
import { fieldMetric } from "./field-metric.js";
import type { Metric } from "./metric.js";

/** A value in the form that an exact match compares. Files hold text, so the number 3 matches the cell "3". */
export const spell = (value: unknown) => (typeof value === "object" ? stableStringify(value) : String(value).trim());

// A sign, a decimal point and symbols such as + and # change the meaning, so they are not punctuation here.
const WORD =
  /\p{sc=Han}|(?:(?<![\p{L}\p{N}])-)?\d+(?:[.,]\d+)*(?![\p{L}\p{N}])|(?:(?!\p{sc=Han})[\p{L}\p{M}\p{N}\p{S}#%])+/gu;

function wordsOf(value: unknown): string[] {
  const text = toText(value).normalize("NFKC").toLowerCase().replace(/['’]/g, "").trim();
  return text.match(WORD) ?? [text];
}

/** The number that a value is, or the last one in its text. Commas before groups of three digits are thousands. */
function numberIn(value: unknown): number {
  if (typeof value === "number") return value;
  const numbers = toText(value).match(
    /(?:(?<![\p{L}\p{N}])[-−])?(?:\d+(?:,\d{3}(?!\d))*(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?/giu,
  );
  const last = numbers?.at(-1)?.replace("−", "-");
  return last === undefined ? Number.NaN : Number(last.replace(/(?<!^-?0),(?=\d{3}(?!\d))/g, "").replace(",", "."));
}

/**
 * 1 when the output equals the target, and 0 otherwise. With `field`, only that field is compared; an output that is not
 * an object is compared whole. Without it, every field of the target must match. The other matches pick fields alike.
 */
export function exactMatch(field?: string): Metric {
  return fieldMetric(field, (got, wanted) => spell(got) === spell(wanted));
}

/** A match that ignores letter case, punctuation and spacing. */
export function normalizedMatch(field?: string): Metric {
  return fieldMetric(field, (got, wanted) => wordsOf(got).join(" ") === wordsOf(wanted).join(" "));
}

/** 1 when the output, or the last number in its text, is within `tolerance` of the target. */
export function numberMatch(field?: string, { tolerance = 0 }: { tolerance?: number } = {}): Metric {
  return fieldMetric(field, (got, wanted) => {
    const goal = numberIn(wanted);
    if (Number.isNaN(goal)) throw new InputError("invalid_target", `The target "${toText(wanted)}" is not a number.`);
    // The slack forgives binary rounding, as in 0.1 + 0.2.
    return Math.abs(numberIn(got) - goal) <= tolerance + 4 * Number.EPSILON * Math.abs(goal);
  });
}

/** The F1 score of the words that the output and the target share. */
export function tokenF1(field?: string): Metric {
  return fieldMetric(field, (got, wanted) => {
    const [given, goal] = [wordsOf(got), wordsOf(wanted)];
    const left = new Map<string, number>();
    for (const word of goal) left.set(word, (left.get(word) ?? 0) + 1);
    const shared = given.filter((word) => {
      const count = left.get(word) ?? 0;
      return count > 0 && left.set(word, count - 1);
    });
    return (2 * shared.length) / (given.length + goal.length);
  });
}
