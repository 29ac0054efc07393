import type { LabelledField, TargetField } from "../examples/targets.js";

/**
 * A field's scores as multiple-choice questions, so that both kinds of field are calibrated alike. A field with one label
 * asks one question of each row, whose options are the labels. A list asks one for each label, with the options no and yes.
 */
export interface Questions {
  /** How many options each question has. */
  size: number;
  /** Each option's score, one question after another. */
  scores: ArrayLike<number>;
  /** For each question, the option that a second opinion chose, or -1. */
  opinions?: readonly number[];
}

/** How scores become probabilities. */
export interface Calibration {
  /** Multiplies the scores. It is one over the usual temperature. */
  slope: number;
  /** Is added for the second of two options, such as the yes of a list. */
  offset: number;
  /** Is added for the option that a second opinion chose. */
  trust?: number;
}

export function toQuestions({ list, labels }: TargetField, scores: ArrayLike<number>): Questions {
  if (!list) return { size: labels.length, scores };
  const pairs = new Float32Array(2 * scores.length);
  for (let index = 0; index < scores.length; index++) pairs[2 * index + 1] = scores[index] as number;
  return { size: 2, scores: pairs };
}

/** The option that an example gives for a question, and the share of the examples that give the same. */
export interface GivenAnswer {
  option: number;
  share: number;
}

/** For each of the rows, its answer to each of its questions. */
export function givenAnswers(field: LabelledField, rows: readonly number[]): GivenAnswer[][] {
  const counts = field.labels.map(() => 0);
  for (const position of field.rows.flat()) (counts[position] as number)++;
  const yes = counts.map((count, position) => ({
    option: field.list ? 1 : position,
    share: count / field.rows.length,
  }));
  const no = yes.map(({ share }) => ({ option: 0, share: 1 - share }));
  return rows.map((row) => {
    const positions = field.rows[row] as number[];
    if (!field.list) return positions.map((position) => yes[position] as GivenAnswer);
    return yes.map((answer, position) => (positions.includes(position) ? answer : (no[position] as GivenAnswer)));
  });
}

/** The label, or the list of labels, that the options chosen for one row's questions stand for. */
export function fromOptions({ list, labels }: TargetField, options: readonly number[]): unknown {
  return list ? labels.filter((_label, position) => options[position] === 1) : labels[options[0] as number];
}

/** Writes the probability of each option of one question to `into`, and returns the likeliest option. */
export function weighOptions(
  { size, scores, opinions }: Questions,
  question: number,
  { slope, offset, trust = 0 }: Calibration,
  into: Float64Array,
): number {
  const opinion = opinions?.[question] ?? -1;
  let best = 0;
  for (let option = 0; option < size; option++) {
    const bonus = (size === 2 && option === 1 ? offset : 0) + (option === opinion ? trust : 0);
    into[option] = slope * (scores[question * size + option] as number) + bonus;
    if ((into[option] as number) > (into[best] as number)) best = option;
  }
  const highest = into[best] as number;
  let total = 0;
  for (let option = 0; option < size; option++) {
    into[option] = Math.exp((into[option] as number) - highest);
    total += into[option] as number;
  }
  for (let option = 0; option < size; option++) into[option] = (into[option] as number) / total;
  return best;
}
