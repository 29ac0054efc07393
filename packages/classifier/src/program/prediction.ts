import type { Label, TargetField } from "../examples/targets.js";
import { type Calibration, fromOptions, toQuestions, weighOptions } from "../fitting/questions.js";

type Ranking<T> = { label: T extends readonly (infer Item)[] ? Item : T; probability: number }[];

export interface Prediction<T = unknown> {
  value: T;
  /** The chance that the whole value is right, from 0 to 1. */
  confidence: number;
  /** Every label with its probability, the likeliest first. Where the target is an object, each field has such a list. */
  probabilities: [T] extends [Label | readonly Label[]] ? Ranking<T> : { [Field in keyof T]: Ranking<T[Field]> };
}

export type CalibratedField = TargetField & Calibration;

function predictField(field: CalibratedField, scores: ArrayLike<number>) {
  const questions = toQuestions(field, scores);
  const options = new Float64Array(questions.size);
  const chosen = [];
  const listed: number[] = [];
  let confidence = 1;
  for (let question = 0; question < questions.scores.length / questions.size; question++) {
    const best = weighOptions(questions, question, field, options);
    chosen.push(best);
    confidence *= options[best] as number;
    if (field.list) listed.push(options[1] as number);
  }
  const probabilities = field.labels
    .map((label, position) => ({ label, probability: (field.list ? listed : options)[position] as number }))
    .sort((a, b) => b.probability - a.probability);
  return { value: fromOptions(field, chosen), confidence, probabilities };
}

/** One row's answer in the target's shape. `scores` has a score for each label of each field. */
export function toPrediction<T>(
  fields: readonly CalibratedField[],
  scores: readonly ArrayLike<number>[],
): Prediction<T> {
  const answers = fields.map((field, index) => predictField(field, scores[index] as ArrayLike<number>));
  if (fields[0]?.name === null) return answers[0] as Prediction<T>;
  const byField = (part: "value" | "probabilities") =>
    Object.fromEntries(fields.map(({ name }, index) => [name, answers[index]?.[part]]));
  return {
    value: byField("value"),
    confidence: answers.reduce((product, { confidence }) => product * confidence, 1),
    probabilities: byField("probabilities"),
  };
}
