// Scripts that have no spaces, and Korean, which attaches particles to its words, are split into characters or syllables.
// The index pairs each with the one before it, and those pairs stand in for words. `Intl.Segmenter` finds real words, but
// its results change with the version of Node, and a saved program must pick the same demos everywhere. For that reason
// too, any change to this file needs a new `wordsVersion`.
const SPLIT =
  "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}";
/** A Thai consonant, with the vowels and the tone mark that are written around it. */
const THAI_SYLLABLE = "[\\u0e40-\\u0e44]?[\\u0e01-\\u0e2e][\\u0e30-\\u0e3a\\u0e47-\\u0e4e]{0,4}";
/** A chain of Japanese endings is one word. As characters, two polite sentences would share more than two on one subject. */
const JAPANESE_ENDINGS =
  "(?:[のん]?で(?:す|した|しょう)[かがねよ]?|ま(?:す|した|せん|しょう)[かがねよ]?|[てで]?(?:ください|しま[いっう]|いただ[きけい])|[てで]い[るた]?|した[いら]?|して|する|され[たて]?|ない|なかった|った|って|たい|について|という|けれど){1,9}";
export const WORD = new RegExp(
  `${THAI_SYLLABLE}|${JAPANESE_ENDINGS}|(?=[\\p{L}\\p{N}])[${SPLIT}]\\p{M}{0,4}|(?:(?![${SPLIT}])[\\p{L}\\p{M}\\p{N}])+`,
  "gu",
);
const NOT_ASCII = /[\u0080-\uffff]/;

/** A text's words, in lower case. */
export function wordsOf(text: string): string[] {
  if (!NOT_ASCII.test(text)) return text.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  return text.normalize("NFKC").toLowerCase().match(WORD) ?? [];
}
