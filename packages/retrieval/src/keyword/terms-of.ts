const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}";
// Scripts without spaces are split into characters, whose pairs then stand in for words. `Intl.Segmenter` would do
// better, but its results change with the version of Node, and a saved program must pick the same demos everywhere.
const WORD = new RegExp(`[${UNSPACED}]|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])+`, "gu");

/** A text's words, and each word paired with the one before it. The first word's pair marks how the text opens. */
export function termsOf(text: string): string[] {
  const words = text.normalize("NFKC").toLowerCase().match(WORD) ?? [];
  return [...words, ...words.map((word, index) => `${words[index - 1] ?? "^"} ${word}`)];
}
