import { InputError } from "@kit/core";
import { excerpt, stableStringify } from "@kit/core/internal";
import { textAndImages } from "../images/images.js";
import type { Traced } from "../variables/unwrap.js";
import {
  type Assessment,
  type AssessOptions,
  assess,
  checkEvaluator,
  type EvaluatorOptions,
  type Predictions,
  toBatch,
} from "./assess.js";

type Score = number | boolean | { score: number | boolean; feedback?: string };

export type Evaluator<P, T> = (
  prediction: Predictions<P>,
  target?: Traced<T | T[]>,
  options?: AssessOptions,
) => Promise<Assessment>;

/** Scores predictions with any function. `purpose` says in a few words what it measures; higher is better. */
export function functionEvaluator<P, T = P>(
  fn: (prediction: P, target: T) => Score | Promise<Score>,
  { purpose, ...options }: EvaluatorOptions & { purpose: string },
): Evaluator<P, T> {
  if (!purpose?.trim()) throw new InputError("invalid_option", "Give the evaluator a purpose, for the critic to read.");
  checkEvaluator(options);

  return async (prediction, target, callOptions) => {
    const { predictions, batched, align } = toBatch(prediction);
    const targets = align<T>("targets", target);
    const findings = predictions.map(async (subject, index) => {
      const wanted = targets[index];
      const result = await fn(subject.value, wanted as T);
      const { score, feedback = "" } = typeof result === "object" && result ? result : { score: result };
      if (typeof score !== "boolean" && !Number.isFinite(score)) {
        throw new InputError(
          "invalid_score",
          `The function for ${purpose} must give a number or a boolean, not ${excerpt(score)}.`,
        );
      }
      const against = wanted === undefined ? "" : ` against the target "${textAndImages(wanted).text}"`;
      const explanation =
        `"${textAndImages(subject.value).text}" scored ${Number(score)} on ${purpose}${against}. ${feedback}`.trim();
      return { subject, score: Number(score), explanation };
    });
    return assess(purpose, await Promise.all(findings), { ...options, ...callOptions, batched });
  };
}

/** 1 for a prediction that equals its target, and 0 otherwise. */
export function exactMatchEvaluator(options: EvaluatorOptions = {}): Evaluator<unknown, unknown> {
  const equals = (prediction: unknown, target: unknown) => {
    if (target === undefined) throw new InputError("invalid_input", "An exact match needs a target.");
    return stableStringify(prediction) === stableStringify(target);
  };
  return functionEvaluator(equals, { ...options, purpose: "exact match" });
}
