/** This many words in a row are a copy, not a coincidence. */
const COPIED_WORDS = 12;

/**
 * Some scripts don't put a space after each word, so they are read character by character. Unlike a dictionary's words,
 * characters are the same wherever a quotation starts. `words` is about how much of a word one character is.
 */
const SCRIPTS = [
  { characters: "\\p{sc=Han}", words: 0.75 },
  { characters: "\\p{sc=Hiragana}\\p{sc=Katakana}ー\\p{sc=Hangul}", words: 0.5 },
  { characters: "\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}", words: 0.3125 },
];
const ANY_SCRIPT = SCRIPTS.map(({ characters }) => characters).join("");
const UNIT = new RegExp(
  `${SCRIPTS.map(({ characters }) => `([${characters}])`).join("|")}|[\\p{L}\\p{N}](?:(?![${ANY_SCRIPT}])[\\p{L}\\p{M}\\p{N}]){0,1000}`,
  "gu",
);

/** Every stretch of a text that is just long enough to count as a copy, without its case, spacing and punctuation. */
export function passagesOf(text: string): string[] {
  const passages: string[] = [];
  const stretch: { text: string; words: number }[] = [];
  let length = 0;
  for (const match of text.normalize("NFKC").toLowerCase().matchAll(UNIT)) {
    const words = SCRIPTS.find((_script, index) => match[index + 1])?.words ?? 1;
    stretch.push({ text: match[0], words });
    length += words;
    while (length >= COPIED_WORDS) {
      passages.push(stretch.map((unit) => unit.text).join(" "));
      length -= stretch.shift()?.words ?? 0;
    }
  }
  return passages;
}
