import { HashIndex } from "../features/hash-index.js";
import { createVectorizer, featureCount, type SparseVector } from "../features/vectorizer.js";
import type { Vocabulary } from "../features/vocabulary.js";
import { unpackIntegers } from "./packed-integers.js";
import { type Prediction, toPrediction } from "./prediction.js";
import { damaged, readSavedWeights, type SavedWeights, unpackWeights } from "./saved-weights.js";

/** Saved weights, checked and laid out for answering. */
export interface Predictor extends Pick<SavedWeights, "inputs" | "embedding"> {
  predict(texts: readonly string[], embedding?: readonly number[]): Prediction;
}

function unpackVocabulary({ rows, ...packed }: SavedWeights["vocabulary"]): Vocabulary {
  const hashes = unpackIntegers(packed.hashes);
  const counts = unpackIntegers(packed.counts);
  const index = new HashIndex(hashes);
  if (!hashes || counts?.length !== hashes.length || index.hashes.length !== hashes.length) throw damaged("n-grams");
  return { index, counts, rows };
}

/** Sorts the weights by feature, so that scoring a row reads only the weights of the features that it has. */
function createScorer(packed: readonly string[], width: number): (vector: SparseVector) => Float64Array {
  const byLabel = packed.map((text) => unpackWeights(text, width));
  const starts = new Uint32Array(width + 1);
  for (const { features } of byLabel) {
    for (let index = 0; index < features.length; index++) (starts[(features[index] as number) + 1] as number)++;
  }
  for (let feature = 0; feature < width; feature++) (starts[feature + 1] as number) += starts[feature] as number;

  const labels = new Uint16Array(starts[width] as number);
  const weights = new Float32Array(labels.length);
  const free = starts.slice();
  for (const [label, own] of byLabel.entries()) {
    for (let index = 0; index < own.features.length; index++) {
      const entry = (free[own.features[index] as number] as number)++;
      labels[entry] = label;
      weights[entry] = own.weights[index] as number;
    }
  }

  return ({ features, values }) => {
    const scores = new Float64Array(packed.length);
    for (let index = 0; index < features.length; index++) {
      const feature = features[index] as number;
      const value = values[index] as number;
      for (let entry = starts[feature] as number, end = starts[feature + 1] as number; entry < end; entry++) {
        (scores[labels[entry] as number] as number) += value * (weights[entry] as number);
      }
    }
    return scores;
  };
}

function createPredictor({ inputs, embedding, targets, ...saved }: SavedWeights): Predictor {
  const vocabulary = unpackVocabulary(saved.vocabulary);
  const dimensions = embedding?.dimensions ?? 0;
  const vectorize = createVectorizer(vocabulary, dimensions);
  const width = featureCount(vocabulary.counts.length, dimensions);
  const scorers = targets.map(({ weights }) => createScorer(weights, width));
  return {
    inputs,
    embedding,
    predict(texts, embedded) {
      const vector = vectorize(texts, embedded);
      const scores = scorers.map((score) => score(vector));
      return toPrediction(targets, scores);
    },
  };
}

const predictors = new WeakMap<object, Predictor>();

/** Each value is unpacked once. One that is damaged throws an `invalid_parameter` error, whose message is the reason. */
export function predictorOf(value: unknown): Predictor {
  const predictor = predictors.get(value as object) ?? createPredictor(readSavedWeights(value));
  predictors.set(value as object, predictor);
  return predictor;
}
