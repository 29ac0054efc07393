import type { Pause } from "../pauses.js";
import { HashIndex } from "./hash-index.js";
import { ngramsOf } from "./ngrams.js";

/** Beyond this many n-grams the rarest are left out, which bounds the size of a classifier. */
const MOST_NGRAMS = 2 ** 18;

/** The n-grams of the training rows. */
export interface Vocabulary {
  index: HashIndex;
  /** How many rows have each n-gram, and how many rows there were. */
  counts: ArrayLike<number>;
  rows: number;
}

/** `entries` is the sum of the counts, which is the room that the rows' vectors need for their n-grams. */
export async function countNgrams(
  rows: readonly (readonly string[])[],
  pause: Pause,
): Promise<{ vocabulary: Vocabulary; entries: number }> {
  const index = new HashIndex();
  const counts: number[] = [];
  const lastGroup: number[] = [];
  let group = 0;
  for (const texts of rows) {
    for (const hashes of ngramsOf(texts)) {
      group++;
      for (const hash of hashes) {
        const position = index.add(hash);
        if (lastGroup[position] === group) continue;
        lastGroup[position] = group;
        counts[position] = (counts[position] ?? 0) + 1;
      }
    }
    if (pause.due()) await pause.take();
  }

  const tooRare =
    counts.length > MOST_NGRAMS
      ? (Uint32Array.from(counts)
          .sort()
          .at(-MOST_NGRAMS - 1) as number)
      : 0;
  const kept = counts.filter((count) => count > tooRare);
  const hashes = index.hashes.filter((_hash, position) => (counts[position] as number) > tooRare);
  return {
    vocabulary: { index: new HashIndex(hashes), counts: kept, rows: rows.length },
    entries: kept.reduce((sum, count) => sum + count, 0),
  };
}
