// Finds the calibration under which the labels of held-out rows are likeliest. That is a logistic regression with three
// coefficients, which Newton's method solves in a few steps.
import type { Pause } from "../pauses.js";
import type { HeldOutScores } from "./held-out-scores.js";
import {
  type Calibration,
  type GivenAnswer,
  givenAnswers,
  type Questions,
  toQuestions,
  weighOptions,
} from "./questions.js";
import type { TrainingSet } from "./training-set.js";

/** The slope, the offset and the trust. */
type Triple = [number, number, number];

/** With few rows, the coefficients stay near these usual values, by this much pull. */
const USUAL: Triple = [3, 0, 0];
const PULL: Triple = [0.1, 0.25, 0.1];
/** The label with the highest score stays the likeliest, even where the scores have told nothing. */
const LEAST_SLOPE = 0.1;
/** Without a limit, labels that the scores say nothing about could all be taken for noise. */
const MOST_NOISE = 0.2;
/** The fit counts this many random answers beyond those that it finds, so that a lone wrong label is doubted too. */
const ASSUMED_RANDOM = 2;
const MOST_STEPS = 60;
const QUESTIONS_BETWEEN_PAUSES = 256;

export interface CalibrationFit extends Required<Calibration> {
  /** The share of the given answers that seem to have been drawn at random, whatever the row says. */
  noise: number;
}

/**
 * Turns the options' probabilities into what they are once the given answer is known, and returns that answer's chance.
 * A random answer is a common one more often than a rare one, so that a label is not doubted just for being rare.
 */
export function weighGivenAnswer(probabilities: Float64Array, given: GivenAnswer, noise: number): number {
  const atRandom = noise * given.share;
  const chance = Math.max(Number.MIN_VALUE, (1 - noise) * (probabilities[given.option] as number) + atRandom);
  for (let option = 0; option < probabilities.length; option++) {
    const likelihood = atRandom + (option === given.option ? 1 - noise : 0);
    probabilities[option] = (likelihood * (probabilities[option] as number)) / chance;
  }
  return chance;
}

/** The loss of a fit, its gradient, its curvature, and how many of the given answers are expected to be random. */
async function measure(questions: Questions, given: readonly GivenAnswer[], fit: CalibrationFit, pause: Pause) {
  const { size, scores, opinions } = questions;
  const away = [fit.slope, fit.offset, fit.trust].map((value, index) => value - (USUAL[index] as number));
  const gradient = PULL.map((pull, index) => pull * (away[index] as number)) as Triple;
  const curvature = { slope: PULL[0], offset: PULL[1], trust: PULL[2], slopeOffset: 0, slopeTrust: 0, offsetTrust: 0 };
  let loss = gradient.reduce((sum, pulled, index) => sum + (pulled * (away[index] as number)) / 2, 0);
  let random = fit.noise > 0 ? ASSUMED_RANDOM : 0;
  if (random > 0) loss -= random * Math.log(fit.noise);
  const before = new Float64Array(size);
  const after = new Float64Array(size);

  for (const [question, answer] of given.entries()) {
    weighOptions(questions, question, fit, before);
    after.set(before);
    const chance = weighGivenAnswer(after, answer, fit.noise);
    loss -= Math.log(chance);
    random += (fit.noise * answer.share) / chance;
    let mean = 0;
    let meanSquare = 0;
    for (let option = 0; option < size; option++) {
      const score = scores[question * size + option] as number;
      mean += (before[option] as number) * score;
      meanSquare += (before[option] as number) * score * score;
      gradient[0] += ((before[option] as number) - (after[option] as number)) * score;
    }
    curvature.slope += meanSquare - mean * mean;

    const second = size === 2 ? (before[1] as number) : 0;
    if (size === 2) {
      gradient[1] += second - (after[1] as number);
      curvature.offset += second * (1 - second);
      curvature.slopeOffset += second * ((scores[question * size + 1] as number) - mean);
    }
    const opinion = opinions?.[question] ?? -1;
    if (opinion >= 0) {
      const chosen = before[opinion] as number;
      gradient[2] += chosen - (after[opinion] as number);
      curvature.trust += chosen * (1 - chosen);
      curvature.slopeTrust += chosen * ((scores[question * size + opinion] as number) - mean);
      curvature.offsetTrust += second * (Number(opinion === 1) - chosen);
    }
    if (question % QUESTIONS_BETWEEN_PAUSES === 0 && pause.due()) await pause.take();
  }
  return { loss, gradient, curvature, random };
}

const determinant = ([a, b, c]: Triple, [d, e, f]: Triple, [g, h, i]: Triple) =>
  a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);

/** Divides the gradient by the curvature, by Cramer's rule. */
function newtonStep({ gradient, curvature }: Awaited<ReturnType<typeof measure>>): Triple {
  const first: Triple = [curvature.slope, curvature.slopeOffset, curvature.slopeTrust];
  const second: Triple = [curvature.slopeOffset, curvature.offset, curvature.offsetTrust];
  const third: Triple = [curvature.slopeTrust, curvature.offsetTrust, curvature.trust];
  const whole = determinant(first, second, third);
  return [
    determinant(gradient, second, third) / whole,
    determinant(first, gradient, third) / whole,
    determinant(first, second, gradient) / whole,
  ];
}

/** `given` has each question's answer. With a `noise` above zero to start from, the share of random ones is fitted too. */
export async function fitCalibration(
  questions: Questions,
  given: readonly GivenAnswer[],
  pause: Pause,
  noise = 0,
): Promise<CalibrationFit> {
  let fit = { slope: USUAL[0], offset: USUAL[1], trust: USUAL[2], noise };
  let measured = await measure(questions, given, fit, pause);
  let stride = 1;
  for (let step = 0; step < MOST_STEPS; step++) {
    const [slope, offset, trust] = newtonStep(measured);
    const next = {
      slope: Math.max(LEAST_SLOPE, fit.slope - stride * slope),
      offset: fit.offset - stride * offset,
      trust: fit.trust - stride * trust,
      noise: Math.min(MOST_NOISE, measured.random / (given.length + ASSUMED_RANDOM)),
    };
    const outcome = await measure(questions, given, next, pause);
    const gain = measured.loss - outcome.loss;
    if (Math.abs(gain) < 1e-3) break;
    stride = gain > 0 ? 1 : stride / 2;
    if (gain > 0) {
      fit = next;
      measured = outcome;
    }
  }
  return fit;
}

/** The calibration of each target field. */
export async function calibrate({ targets, pause }: TrainingSet, heldOut: HeldOutScores): Promise<Calibration[]> {
  const calibrations = [];
  for (const [index, field] of targets.entries()) {
    const questions = toQuestions(field, heldOut.scores[index] as Float32Array);
    const given = givenAnswers(field, heldOut.rows).flat();
    const { slope, offset } = await fitCalibration(questions, given, pause);
    calibrations.push({ slope, offset });
  }
  return calibrations;
}
