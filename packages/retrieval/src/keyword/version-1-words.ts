// Programs that were saved with this way to split words must go on picking the same demos, so it must never change.
const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}";
export const WORD = new RegExp(`[${UNSPACED}]|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])+`, "gu");

/** A text's words in lower case. Scripts without spaces are split into characters, and Korean only at its spaces. */
export function version1Words(text: string): string[] {
  return text.normalize("NFKC").toLowerCase().match(WORD) ?? [];
}
