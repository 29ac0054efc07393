import { calibrate } from "./fitting/calibrate.js";
import { heldOutScores } from "./fitting/held-out-scores.js";
import type { Calibration } from "./fitting/questions.js";
import { type ClassifierOptions, type Examples, toTrainingSet } from "./fitting/training-set.js";
import { type Prediction, toPrediction } from "./program/prediction.js";

/**
 * For each example, the prediction of a classifier that was fitted on four fifths of the examples, without this one or any
 * with the same input. The n-grams' counts and the calibration's two numbers come from all of them.
 */
export async function outOfFoldPredictions<I, T>(
  examples: Examples<I, T>,
  options: ClassifierOptions = {},
): Promise<Prediction<T>[]> {
  const set = await toTrainingSet(examples, options);
  const heldOut = await heldOutScores(set);
  const calibrations = await calibrate(set, heldOut);
  const fields = set.targets.map((field, index) => ({ ...field, ...(calibrations[index] as Calibration) }));
  const predictions = [];
  for (const row of heldOut.rows) {
    const scores = fields.map(({ labels: { length } }, index) =>
      (heldOut.scores[index] as Float32Array).subarray(row * length, (row + 1) * length),
    );
    predictions.push(toPrediction<T>(fields, scores));
    if (set.pause.due()) await set.pause.take();
  }
  return predictions;
}
