import { replaceImages } from "@kit/autograd/internal";
import { imagePlaceholder, isRecord, replaceImageData } from "@kit/core/internal";
import type { Row } from "./example.js";

/** Two rows nearly repeat each other when they share this much of all their words. */
const NEAR = 0.8;
/** Rows made from one template all share their words, and then not every pair can be compared. */
const MOST_COMPARISONS = 500_000;
/** Scripts that have no spaces, or that attach particles to words, are compared by their pairs of characters. */
const PAIRED =
  "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}";
const WORD = new RegExp(
  `(?=([${PAIRED}]{2})).|(?<![${PAIRED}])[${PAIRED}]|(?:(?![${PAIRED}])[\\p{L}\\p{M}\\p{N}]){1,1000}`,
  "gu",
);
const LINK_TO_IMAGE = /https?:\/\/\S{1,2000}?\.(?:png|jpe?g|gif|webp)\b\S*/gi;

function textOf(value: unknown): string {
  if (Array.isArray(value) || isRecord(value)) return Object.values(value).map(textOf).join(" ");
  return String(value ?? "");
}

/** Each word is tied to the row's images, so rows with different images share no words, however alike their text is. */
function wordsOf({ input }: Row): Set<string> {
  let images = "";
  function takeOut(url: string): string {
    images += imagePlaceholder(url);
    return " image ";
  }
  const text = replaceImageData(textOf(replaceImages(input, takeOut)), takeOut).replace(LINK_TO_IMAGE, takeOut);
  const matches = text.normalize("NFKC").toLowerCase().matchAll(WORD);
  return new Set(Array.from(matches, ([word, pair]) => images + (pair ?? word)));
}

function isNear(a: Set<string>, b: Set<string>): boolean {
  if (Math.min(a.size, b.size) < NEAR * Math.max(a.size, b.size)) return false;
  let shared = 0;
  for (const word of a) if (b.has(word)) shared++;
  return shared >= NEAR * (a.size + b.size - shared);
}

/** Those of `heldOut` that have nearly the same words as one of `others`. */
export function nearDuplicates(heldOut: readonly Row[], others: readonly Row[]): Row[] {
  const entries = heldOut.map((row) => ({ row, words: wordsOf(row), isRepeat: false }));
  const counts = new Map<string, number>();
  for (const word of entries.flatMap(({ words }) => [...words])) counts.set(word, (counts.get(word) ?? 0) + 1);

  // A near row lacks at most a fifth of a row's words, so it has one of any list that is longer. The rarest are listed.
  const byWord = new Map<string, typeof entries>();
  for (const entry of entries) {
    const rarest = [...entry.words].sort((a, b) => (counts.get(a) as number) - (counts.get(b) as number));
    for (const word of rarest.slice(0, Math.floor((1 - NEAR) * rarest.length + 1e-9) + 1)) {
      const list = byWord.get(word) ?? [];
      byWord.set(word, list);
      list.push(entry);
    }
  }

  let comparisons = 0;
  for (const other of others) {
    const words = wordsOf(other);
    const suspects = new Set([...words].flatMap((word) => byWord.get(word) ?? []));
    for (const entry of suspects) entry.isRepeat ||= isNear(entry.words, words);
    comparisons += suspects.size;
    if (comparisons > MOST_COMPARISONS) break;
  }
  return entries.filter(({ isRepeat }) => isRepeat).map(({ row }) => row);
}
