import { type Parameter, type Program, parameter, type RunOptions, type Traced, type Variable } from "@kit/autograd";
import {
  Variable as Output,
  passThrough,
  scopedSignal,
  type TrainingRecord,
  through,
  unwrapInputs,
} from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { type EmbeddingModel, specOf } from "@kit/models";
import { textsOf } from "../examples/inputs.js";
import { embedRows } from "../features/embed-rows.js";
import type { Prediction } from "./prediction.js";
import { predictorOf } from "./predictor.js";

/** A classifier's answer: a variable whose `value` has the target's shape, with how sure the classifier is. */
export interface Classification<T = unknown> extends Variable<T>, Omit<Prediction<T>, "value"> {}

/** A program that picks labels without a language model. */
export interface Classifier<I = never, T = unknown> extends Program<I, T> {
  (input: Traced<I>, options?: RunOptions): Promise<Classification<T>>;
  /** `weights` is all that it has learned. It is frozen, so `optimize` leaves it as it is. */
  readonly parameters: { readonly weights: Parameter };
}

/** Says why a value is not a classifier's weights, if it isn't. */
export function damageOf(value: unknown): string | undefined {
  try {
    predictorOf(value);
    return undefined;
  } catch (error) {
    if (error instanceof InputError && error.code === "invalid_parameter") return error.message;
    throw error;
  }
}

/** Says so when the weights were made for another embedding model, whose vectors would mean something else. */
export function embeddingFault(value: unknown, embeddingModel?: EmbeddingModel): string | undefined {
  const needed = predictorOf(value).embedding?.model;
  const given = embeddingModel && specOf(embeddingModel);
  if (needed === undefined || needed === given) return undefined;
  return `it has ${given ?? "no embedding model"}, and was trained with ${needed}`;
}

export function createClassifier<I, T>(
  saved: unknown,
  { embeddingModel, training }: { embeddingModel?: EmbeddingModel; training?: TrainingRecord },
): Classifier<I, T> {
  const weights = parameter(saved, {
    role: "what a classifier has learned",
    kind: "hyperparameter",
    trainable: false,
    check: (value) => damageOf(value) ?? embeddingFault(value, embeddingModel),
  }).standIn(saved, training);
  const mark = through(() => "A classifier read it, and picked the labels.");

  async function classify(given: Traced<I>, options: RunOptions = {}) {
    const signal = scopedSignal(options.signal);
    signal?.throwIfAborted();
    const { inputs: fields, embedding, predict } = predictorOf(weights.value);
    const { plain, inputs } = unwrapInputs(given as unknown);
    const texts = textsOf(plain, fields);
    const vectors =
      embedding &&
      embeddingModel &&
      (await embedRows(embeddingModel, [texts], { dimensions: embedding.dimensions, signal }));
    const { value, ...certainty } = predict(texts, vectors?.[0]);
    const sources = inputs.map(({ variable }) => variable);
    const output = new Output(value, "the classifier's answer", passThrough("classifier", sources, mark));
    return Object.assign(output, certainty) as Classification<T>;
  }
  return Object.assign(classify, { parameters: Object.freeze({ weights }) });
}
