import {
  component,
  type GeneratorProgram,
  type Program,
  parameter,
  type RunOptions,
  type Traced,
  type Variable,
} from "@kit/autograd";
import { hasFormat } from "@kit/core/internal";
import type { Classifier } from "./classifier.js";

export const CASCADE_FORMAT = { format: "kit.cascade", version: 1 } as const;

/** A cascade's answer, with the part that gave it. */
export interface CascadeAnswer<T = unknown> extends Variable<T> {
  answeredBy: "classifier" | "model";
}

/** A program in which a classifier answers when it is sure, and a model answers the rest. */
export interface Cascade<I = never, T = unknown> extends Program<I, T> {
  (input: Traced<I>, options?: RunOptions): Promise<CascadeAnswer<T>>;
}

/** The threshold in a saved value of the parameter `cascade`, or undefined if that is damaged. */
export function thresholdIn(value: unknown): number | undefined {
  if (!hasFormat(value, CASCADE_FORMAT, "The cascade")) return undefined;
  const { threshold } = value;
  return typeof threshold === "number" && threshold >= 0 && threshold <= 1 ? threshold : undefined;
}

/** The classifier answers when its confidence is at least `threshold`. Both parts must give answers of the same shape. */
export function createCascade<I, T>(
  classifier: Classifier<I, T>,
  model: GeneratorProgram<I, T>,
  threshold: number,
): Cascade<I, T> {
  const cascade = parameter(
    { ...CASCADE_FORMAT, threshold },
    {
      role: "how sure the classifier must be to answer",
      kind: "hyperparameter",
      trainable: false,
      check: (value) => (thresholdIn(value) === undefined ? "it has no threshold from 0 to 1" : undefined),
    },
  );
  // The parts are saved under the paths that they would have in any component.
  const { parameters } = component({ cascade, classifier, model }, () => undefined);

  async function answer(input: Traced<I>, options?: RunOptions): Promise<CascadeAnswer<T>> {
    const guess = await classifier(input, options);
    if (guess.confidence >= cascade.value.threshold) return Object.assign(guess, { answeredBy: "classifier" as const });
    return Object.assign(await model(input, options), { answeredBy: "model" as const });
  }
  return Object.assign(answer, { parameters });
}
