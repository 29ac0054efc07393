import { InputError } from "@kit/core";
import type { Gradient, Step } from "../engine/step.js";
import { unwrap } from "../variables/unwrap.js";
import { Variable } from "../variables/variable.js";

/** One prediction, a batched one, or a list of them. */
export type Predictions<P> = Variable<P> | Variable<P[]> | readonly Variable<P>[];

export interface EvaluatorOptions {
  /** Makes one score of a batch's. Default: their sum. `false` keeps the list. */
  reduce?: false | { purpose: string; fn(scores: number[]): number };
  /** Whether a score is good enough to need no feedback, and so no critic call. Default: 1 or more. */
  success?(score: number): boolean;
}

export interface AssessOptions {
  /** An id for each prediction, which its gradients carry. */
  exampleIds?: readonly string[];
  signal?: AbortSignal;
}

/** Go backward from either variable. */
export interface Assessment {
  /** A list only for a batch with `reduce: false`. */
  score: Variable<number | number[]>;
  explanation: Variable<string>;
  /** Before the reduction. */
  scores: number[];
}

export interface Finding {
  /** What gets the feedback. */
  subject: Variable;
  score: number;
  explanation: string;
}

export interface Batch<P> {
  batched: boolean;
  predictions: Variable<P>[];
  /** The values that go with the predictions, one each. */
  align<T>(name: string, values: unknown): (T | undefined)[];
}

export function toBatch<P>(given: Predictions<P>): Batch<P> {
  const list = given instanceof Variable && Array.isArray(given.value) ? (given as Variable<P[]>) : undefined;
  const predictions = list ? list.value.map((_item, index) => list.get(index)) : ([given].flat() as Variable<P>[]);
  if (predictions.length === 0 || !predictions.every((prediction) => prediction instanceof Variable)) {
    throw new InputError("invalid_input", "An evaluator takes a step's result, or a list of them, not plain values.");
  }
  const batched = list !== undefined || Array.isArray(given);
  return {
    batched,
    predictions,
    align<T>(name: string, values: unknown) {
      const plain = unwrap(values);
      if (!batched || plain === undefined) return predictions.map(() => plain as T | undefined);
      if (Array.isArray(plain) && plain.length === predictions.length) return plain as T[];
      throw new InputError("invalid_input", `A batch of ${predictions.length} needs a list of as many ${name}.`);
    },
  };
}

const SUM = { purpose: "sum", fn: (scores: number[]) => scores.reduce((total, score) => total + score, 0) };

export function checkEvaluator({ reduce }: EvaluatorOptions): void {
  if (reduce && !(reduce.purpose?.trim() && typeof reduce.fn === "function")) {
    throw new InputError("invalid_option", "reduce needs a function, fn, and its purpose in a few words.");
  }
}

/** Sums up findings. Going backward, each one that fell short is its subject's feedback, at no critic call. */
export function assess(
  name: string,
  findings: readonly Finding[],
  {
    batched,
    exampleIds,
    reduce = SUM,
    success = (score) => score >= 1,
  }: EvaluatorOptions & AssessOptions & { batched: boolean },
): Assessment {
  const traced = findings.flatMap((finding, index) => (finding.subject.traced ? [{ ...finding, index }] : []));
  const step: Step | undefined =
    traced.length === 0
      ? undefined
      : {
          name,
          evaluates: true,
          inputs: traced.map(({ subject }) => subject.current),
          backward: (gradients, { scoresOnly }) =>
            traced.map(({ score, explanation, index }): Gradient[] => {
              const example = {
                score,
                exampleId: exampleIds?.[index] ?? (batched ? String(index) : gradients[0]?.exampleId),
              };
              if (scoresOnly) return [{ text: "", ...example }];
              const text = [explanation, ...gradients.map((gradient) => gradient.text)].filter(Boolean).join(" ");
              return success(score) ? [] : [{ text, verdict: text, ...example }];
            }),
        };

  const scores = findings.map(({ score }) => score);
  const score = batched ? (reduce ? reduce.fn(scores) : scores) : (scores[0] as number);
  const lines = findings.map(({ explanation }, index) => (batched ? `${index + 1}. ${explanation}` : explanation));
  if (batched && reduce) lines.push(`Overall (${reduce.purpose}): ${score}.`);
  return {
    score: new Variable(score, "score", step),
    explanation: new Variable(lines.join("\n"), "explanation", step),
    scores,
  };
}
