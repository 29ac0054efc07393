// A saved classifier's weights fit only these vectors. Any change here needs a new version of its format.
import { ngramsOf } from "./ngrams.js";
import type { Vocabulary } from "./vocabulary.js";

/** The value of the first feature, which every row has. Its weight says how common a label is. */
const CONSTANT = 0.5;
/** The length of an embedding in a row's vector. All the n-grams together have a length of about one. */
const EMBEDDING_LENGTH = 1;

/** The features that are not zero, and their values. */
export interface SparseVector {
  features: number[];
  values: number[];
}

export type Vectorizer = (texts: readonly string[], embedding?: readonly number[]) => SparseVector;

/** The features are the constant, then the embedding's dimensions, then the n-grams. */
export const featureCount = (ngrams: number, dimensions: number) => 1 + dimensions + ngrams;

/** Turns a row into TF-IDF values. Each field's words have the same length in the vector, and so have its characters. */
export function createVectorizer({ index, counts, rows }: Vocabulary, dimensions: number): Vectorizer {
  const rarityOf = (count: number) => 1 + Math.log((1 + rows) / (1 + count));
  const rarities = Float32Array.from(counts, rarityOf);
  const unknownRarity = rarityOf(1);
  const firstNgram = featureCount(0, dimensions);
  const repeats = new Uint32Array(counts.length);

  function addGroup({ features, values }: SparseVector, hashes: readonly number[], length: number): void {
    const start = features.length;
    // Unknown n-grams count towards the length, so that an unfamiliar text gets low scores and little confidence.
    let squares = 0;
    for (const hash of hashes) {
      const position = index.find(hash);
      if (position < 0) {
        squares += unknownRarity * unknownRarity;
        continue;
      }
      if (repeats[position] === 0) features.push(firstNgram + position);
      repeats[position] = (repeats[position] as number) + 1;
    }
    for (let entry = start; entry < features.length; entry++) {
      const position = (features[entry] as number) - firstNgram;
      const times = repeats[position] as number;
      const value = (times === 1 ? 1 : 1 + Math.log(times)) * (rarities[position] as number);
      repeats[position] = 0;
      values.push(value);
      squares += value * value;
    }
    const scale = length / Math.sqrt(squares);
    for (let entry = start; entry < values.length; entry++) values[entry] = (values[entry] as number) * scale;
  }

  return (texts, embedding = []) => {
    const vector = { features: [0], values: [CONSTANT] };
    const length = Math.sqrt(embedding.reduce((sum, value) => sum + value * value, 0)) || 1;
    for (const [dimension, value] of embedding.entries()) {
      vector.features.push(1 + dimension);
      vector.values.push((EMBEDDING_LENGTH * value) / length);
    }
    const groups = ngramsOf(texts);
    for (const hashes of groups) addGroup(vector, hashes, Math.sqrt(1 / groups.length));
    return vector;
  };
}
