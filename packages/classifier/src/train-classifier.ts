import { specOf } from "@kit/models";
import { calibrate } from "./fitting/calibrate.js";
import { fitLabel } from "./fitting/fit-label.js";
import { heldOutScores } from "./fitting/held-out-scores.js";
import type { Calibration } from "./fitting/questions.js";
import { type ClassifierOptions, toTrainingSet } from "./fitting/training-set.js";
import { type Classifier, createClassifier } from "./program/classifier.js";
import { packIntegers } from "./program/packed-integers.js";
import { packWeights, type SavedWeights, WEIGHTS_FORMAT } from "./program/saved-weights.js";

/** Calibration finds only two numbers for each field, so more held-out rows than this would add time and little else. */
const CALIBRATION_ROWS = 1000;

/**
 * Learns to pick labels from the words and characters of the examples' inputs, with no language model. A target is a label
 * (a text, a number or a boolean), a list of labels, or an object whose fields are those.
 *
 * @example
 * const route = await trainClassifier(await readDataset("tickets.csv", { target: "queue" }));
 * const { value, confidence } = await route({ text: "I was charged twice" });
 */
export async function trainClassifier<I, T>(
  examples: readonly { input: I; target: T }[],
  options: ClassifierOptions = {},
): Promise<Classifier<I, T>> {
  const set = await toTrainingSet(examples, options);
  const calibrations = await calibrate(set, await heldOutScores(set, CALIBRATION_ROWS));
  const everyRow = [...set.ids.keys()];
  const targets = [];
  for (const [index, field] of set.targets.entries()) {
    const { name, list, labels } = field;
    const weights = [];
    for (const label of labels.keys()) weights.push(packWeights(await fitLabel(set, field, label, everyRow)));
    targets.push({ name, list, labels, ...(calibrations[index] as Calibration), weights });
  }

  const { embeddingModel } = options;
  const { index, counts, rows } = set.vocabulary;
  const saved: SavedWeights = {
    ...WEIGHTS_FORMAT,
    inputs: set.inputs,
    ...(embeddingModel && { embedding: { model: specOf(embeddingModel), dimensions: set.dimensions } }),
    vocabulary: { rows, hashes: packIntegers(index.hashes), counts: packIntegers(counts) },
    targets,
  };
  const training = { objective: { name: "mean" }, trainedOn: [...new Set(set.ids)].sort(), validatedOn: [] };
  return createClassifier(saved, { embeddingModel, training });
}
