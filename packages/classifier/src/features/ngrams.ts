// A saved classifier knows its n-grams only by their hashes. Any change here needs a new version of its format.

const SHORTEST_RUN = 2;
const LONGEST_RUN = 5;
/** A long text has several times more character n-grams than words, and its words say enough. */
const MOST_CHARACTERS_FOR_RUNS = 2000;
const MOST_CHARACTERS = 50_000;

/**
 * A word, or any other single character. In Chinese, Japanese, Korean, Thai and their neighbours each character counts as
 * a word. That needs no dictionary, so the words are the same in every version of Node.
 */
const WORD =
  /(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}])[\p{L}\p{N}\p{M}])+|\S\p{M}*/gu;

/** One step of FNV-1a. */
const extend = (hash: number, code: number) => Math.imul(hash ^ code, 0x01000193);

function hashText(text: string, start: number): number {
  let hash = start;
  for (let index = 0; index < text.length; index++) hash = extend(hash, text.charCodeAt(index));
  return hash;
}

/** The hashes of each word and each pair of neighbours. The start and the end of the text count as neighbours. */
function wordHashes(text: string, start: number): number[] {
  const hashes = [];
  let previous = start;
  for (const word of text.match(WORD) ?? []) {
    const hash = hashText(word, start);
    hashes.push(hash, hashText(word, extend(previous, 32)));
    previous = hash;
  }
  hashes.push(extend(previous, 32));
  return hashes;
}

/** The hashes of the runs of two to five characters inside each word, with the spaces around it. */
function characterHashes(text: string, start: number): number[] {
  const hashes = [];
  const padded = ` ${text.slice(0, MOST_CHARACTERS_FOR_RUNS)} `;
  for (let first = 0; first < padded.length; first++) {
    let hash = start;
    for (let length = 1; length <= LONGEST_RUN && first + length <= padded.length; length++) {
      const code = padded.charCodeAt(first + length - 1);
      hash = extend(hash, code);
      if (length >= SHORTEST_RUN) hashes.push(hash);
      if (code === 32 && length > 1) break;
    }
  }
  return hashes;
}

/** Two groups of hashes for each field: its words, and its characters. The same word differs from field to field. */
export function ngramsOf(texts: readonly string[]): number[][] {
  return texts.flatMap((given, field) => {
    const text = given.slice(0, MOST_CHARACTERS).normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
    return [
      wordHashes(text, hashText(`words of ${field}:`, 0x811c9dc5)),
      characterHashes(text, hashText(`characters of ${field}:`, 0x811c9dc5)),
    ];
  });
}
