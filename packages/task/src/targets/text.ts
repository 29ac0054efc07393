// Columns that hold free text, words in a wanted order, or criteria for a judge.
import { toText } from "@kit/core/internal";
import { structured } from "@kit/trainer/internal";
import { type Column, isBlank, shareOf, type TargetKind } from "./target.js";

const MOST_WORDS_IN_A_NAME = 4;
const SAMPLE_ROWS = 200;
const FEWEST_ROWS_TO_CALL_CONSTANT = 3;
const CRITERIA_NAME = /rubric|criteri|guideline|grading/i;
const CRITERIA_WORDING =
  /^(?:(?:the|a|an)(?: good| ideal| correct)? (?:answer|reply|response|summary|output) (?:should|must)|(?:should|must) (?:not )?(?:mention|include|say|be|explain|contain|state|refuse))\b/i;

/** Scripts without spaces count a word for every few characters. */
const countWords = (text: string) =>
  text.match(/\p{sc=Han}{1,2}|[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{1,4}|[^\s\p{sc=Han}]+/gu)?.length ?? 0;

const isLong = (texts: readonly string[]) =>
  shareOf(texts, (text) => countWords(text.slice(0, 200)) > MOST_WORDS_IN_A_NAME) > 1 / 4;

export const textKind = (texts: readonly string[]): TargetKind => ({ kind: "text", long: isLong(texts) });

export const isConstant = (texts: readonly string[]) =>
  texts.length >= FEWEST_ROWS_TO_CALL_CONSTANT && texts.every((text) => text === texts[0]);

/** Whether the column says what a good answer is like, and holds no answers. */
export function holdsCriteria({ name, texts }: Column): boolean {
  if (!isLong(texts) || typeof structured(texts[0]) !== "string") return false;
  return isConstant(texts) || CRITERIA_NAME.test(name) || shareOf(texts, (text) => CRITERIA_WORDING.test(text)) > 0.6;
}

const wordsOf = (text: string) => text.toLowerCase().match(/-?[\p{L}\p{N}]+/gu) ?? [];

/** Whether the answer's words stand together in the input too, but in another order. */
function isRearranged(answer: readonly string[], input: readonly string[]): boolean {
  const wanted = answer.toSorted().join(" ");
  const words = new Set(answer);
  return input.some((word, start) => {
    if (!words.has(word)) return false;
    const stretch = input.slice(start, start + answer.length);
    return stretch.toSorted().join(" ") === wanted && stretch.join(" ") !== answer.join(" ");
  });
}

/** Whether the task is to put the input's words in order, which a metric that ignores order would pass unsolved. */
export function holdsSequences({ cells, inputAt }: Column): boolean {
  const sample = cells.slice(0, SAMPLE_ROWS);
  const isSequence = (cell: unknown, row: number) => {
    const answer = isBlank(cell) ? [] : wordsOf(toText(cell));
    return answer.length > 1 && answer.length <= 100 && isRearranged(answer, wordsOf(inputAt(row).slice(-5000)));
  };
  return shareOf(sample, isSequence) >= 0.4;
}
