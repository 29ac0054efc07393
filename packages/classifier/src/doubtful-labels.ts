// The given labels are taken to be the true ones, except for a share that was replaced at random. That share is fitted
// together with the calibration of the out-of-fold scores, and Bayes' rule then says how likely each other label is.
// A weak classifier is seldom sure enough to outweigh a given label, so it flags few rows.
import { InputError } from "@kit/core";
import { fieldOf, type Label, type LabelledField } from "./examples/targets.js";
import { fitCalibration, weighGivenAnswer } from "./fitting/calibrate.js";
import { heldOutScores } from "./fitting/held-out-scores.js";
import { fromOptions, givenAnswers, toQuestions, weighOptions } from "./fitting/questions.js";
import { type ClassifierOptions, type Examples, toTrainingSet } from "./fitting/training-set.js";
import type { Pause } from "./pauses.js";

/** The share of random labels that the fit starts from. */
const STARTING_NOISE = 0.05;
const MIN_CONFIDENCE = 0.6;

export interface DoubtfulLabelOptions extends ClassifierOptions {
  /**
   * A model's answer to each example, in the target's shape, or undefined where there is none. They count for as much as
   * their agreement with the labels has earned. The model must not have been shown the row's own label, as a demo does.
   */
  secondOpinions?: readonly unknown[];
  /** A row is listed when another label's chance of being the true one is above this. Default 0.6. */
  minConfidence?: number;
}

export interface DoubtfulLabel {
  /** The example's position. */
  index: number;
  /** Null when the target is no object. */
  field: string | null;
  /** The example's label or list of labels, and the likelier one. */
  given: Label | Label[];
  suggested: Label | Label[];
  /** The estimated chance that the suggested label is the true one. For a list, it is that of the surest change. */
  confidence: number;
}

/** The options that an opinion chose for one row's questions. One that names no known label chose none. */
function opinionOptions(field: LabelledField, opinion: unknown): readonly number[] {
  const value = fieldOf(opinion, field.name);
  if (!field.list) return [field.labels.indexOf(value as Label)];
  return field.labels.map((label) => (Array.isArray(value) ? Number(value.includes(label)) : -1));
}

async function doubtsOfField(
  field: LabelledField,
  scores: Float32Array,
  { secondOpinions, minConfidence = MIN_CONFIDENCE }: DoubtfulLabelOptions,
  pause: Pause,
): Promise<Omit<DoubtfulLabel, "given">[]> {
  const given = givenAnswers(field, [...field.rows.keys()]);
  const opinions = secondOpinions && given.flatMap((_row, index) => opinionOptions(field, secondOpinions[index]));
  const questions = { ...toQuestions(field, scores), opinions };
  const fit = await fitCalibration(questions, given.flat(), pause, STARTING_NOISE);

  const doubts = [];
  const probabilities = new Float64Array(questions.size);
  for (const [index, answers] of given.entries()) {
    let confidence = 0;
    const likelier = answers.map((answer, place) => {
      const best = weighOptions(questions, index * answers.length + place, fit, probabilities);
      weighGivenAnswer(probabilities, answer, fit.noise);
      const chance = probabilities[best] as number;
      if (best === answer.option || chance <= minConfidence) return answer.option;
      confidence = Math.max(confidence, chance);
      return best;
    });
    const suggested = fromOptions(field, likelier) as DoubtfulLabel["suggested"];
    if (confidence > 0) doubts.push({ index, field: field.name, suggested, confidence });
    if (pause.due()) await pause.take();
  }
  return doubts;
}

/** The labels that are probably wrong, the surest first. An example is listed once for each field in doubt. */
export async function doubtfulLabels(examples: Examples, options: DoubtfulLabelOptions = {}): Promise<DoubtfulLabel[]> {
  const { secondOpinions, minConfidence = MIN_CONFIDENCE } = options;
  if (!(minConfidence >= 0 && minConfidence <= 1)) {
    throw new InputError("invalid_option", `minConfidence must be from 0 to 1, not ${minConfidence}.`);
  }
  if (secondOpinions !== undefined && !(Array.isArray(secondOpinions) && secondOpinions.length === examples?.length)) {
    throw new InputError(
      "invalid_option",
      "secondOpinions must be a list with an answer or undefined for each example.",
    );
  }
  const set = await toTrainingSet(examples, options);
  const { scores } = await heldOutScores(set);
  const doubts = [];
  for (const [index, field] of set.targets.entries()) {
    for (const doubt of await doubtsOfField(field, scores[index] as Float32Array, options, set.pause)) {
      doubts.push({ ...doubt, given: fieldOf(examples[doubt.index]?.target, field.name) as DoubtfulLabel["given"] });
    }
  }
  return doubts.sort((a, b) => b.confidence - a.confidence || a.index - b.index);
}
