import { toText } from "@kit/core/internal";

/** Each character of Chinese and each syllable of Korean counts as a word, as benchmarks in those languages have it. */
const BY_CHARACTER = "\\p{sc=Han}\\p{sc=Hangul}";
/** These scripts have no spaces either, but one of their characters says too little, so a dictionary finds their words. */
const BY_DICTIONARY = "\\p{sc=Hiragana}\\p{sc=Katakana}ー\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}";
const UNSPACED = BY_CHARACTER + BY_DICTIONARY;
const LETTER_OR_DIGIT = `(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])`;
/** A hyphen is a minus sign before an amount, unless it joins two words. */
const SIGN = `(?<!${LETTER_OR_DIGIT})-(?=\\p{Sc}?\\.?\\d)`;
const NUMBER = "\\d{1,100}(?:[.,]\\d{1,100}){0,20}";

// A sign, a decimal point and symbols such as + and # change the meaning, so they are not punctuation here.
const WORD = new RegExp(
  [
    `[${BY_CHARACTER}]`,
    // The segmenter takes quadratic time on a long text, so it gets short pieces.
    `(?<unspaced>[${BY_DICTIONARY}]{1,200})`,
    `(?:${SIGN})?${NUMBER}(?!${LETTER_OR_DIGIT})`,
    `(?:${SIGN})?(?:${LETTER_OR_DIGIT}|(?![${UNSPACED}])[\\p{S}#%]){1,1000}`,
  ].join("|"),
  "gu",
);

/** Finer than a word, so that spaces make no difference between a number, its unit and a symbol. */
const PIECE = new RegExp(
  [
    SIGN,
    `(?:(?<![\\p{L}\\p{N}.])\\.)?${NUMBER}`,
    `(?:(?!\\d)${LETTER_OR_DIGIT}){1,1000}`,
    "[\\p{L}\\p{M}\\p{N}\\p{S}#%]",
    // The grade A- is not the grade A.
    "(?<=[a-z\\d])-(?=\\.?$)",
  ].join("|"),
  "gu",
);

/** A number and its unit. The x of `3 x 2` is no unit. */
const QUANTITY = /(?<![\p{L}\d])(\d+)( ?)(?!x\b)(\p{L}+)/gu;

let segmenter: Intl.Segmenter | undefined;

function segment(text: string): string[] {
  segmenter ??= new Intl.Segmenter("ja", { granularity: "word" });
  return [...segmenter.segment(text)].flatMap((part) => (part.isWordLike ? part.segment : []));
}

function folded(value: unknown): string {
  const text = toText(value).normalize("NFKC").toLowerCase().replace(/['’]/g, "");
  return text
    .replace(/(?<![a-z\d])[−–](?=\p{Sc}?\.?\d)/gu, "-")
    .replace(/(\p{Sc})-(?=\d)/gu, "-$1")
    .trim();
}

/** In a text with no letter or digit, such as `) >`, every mark counts but for quotes and a closing full stop. */
function marksOf(text: string): string[] | undefined {
  if (/[\p{L}\p{N}]/u.test(text)) return undefined;
  return text.replace(/[.!]$/, "").match(/[^\s"`]/gu) ?? [text];
}

/** Whether two texts are equal but for letter case, punctuation and spacing. */
export function sameNormalized(got: string, wanted: string): boolean {
  const normalized = (text: string) => (marksOf(text) ?? text.match(PIECE) ?? []).join(" ");
  return normalized(folded(got)) === normalized(folded(wanted));
}

function wordsOf(text: string): string[] {
  const words = (match: RegExpExecArray) => (match.groups?.unspaced ? segment(match[0]) : match[0]);
  return marksOf(text) ?? [...text.matchAll(WORD)].flatMap(words);
}

/** Writes `250 mg` as `250mg` wherever the other text does so. */
function joinUnits(text: string, other: string): string {
  const joined = new Set([...other.matchAll(QUANTITY)].flatMap(([quantity, , space]) => (space ? [] : quantity)));
  return text.replace(QUANTITY, (quantity, number, _space, unit) =>
    joined.has(number + unit) ? number + unit : quantity,
  );
}

/** The F1 score of the words that two values share. */
export function wordOverlap(got: unknown, wanted: unknown): number {
  const gotText = folded(got);
  const wantedText = folded(wanted);
  const given = wordsOf(joinUnits(gotText, wantedText));
  const goal = wordsOf(joinUnits(wantedText, gotText));

  const left = new Map<string, number>();
  for (const word of goal) left.set(word, (left.get(word) ?? 0) + 1);
  let shared = 0;
  for (const word of given) {
    const count = left.get(word) ?? 0;
    if (count > 0) shared++;
    left.set(word, count - 1);
  }
  return shared === 0 ? 0 : (2 * shared) / (given.length + goal.length);
}
