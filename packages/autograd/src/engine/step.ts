import type { Model } from "@kit/models";
import type { CriticizedCall } from "../critic/criticized.js";
import type { Variable } from "../variables/variable.js";

/** Feedback on one variable. */
export interface Gradient {
  /** Empty where only a score is carried. */
  text: string;
  /** What was wrong with the program's result, where the feedback began. */
  verdict?: string;
  /** The example that it comes from, and that example's score. */
  exampleId?: string;
  score?: number;
  /** What went into and came out of the call that it comes from. */
  context?: {
    input: string;
    output: string;
    /** @internal The URLs of the images whose placeholders stand in those texts. */
    images?: readonly string[];
  };
  /** The item that it is about, when the variable is a batch. */
  index?: number;
  /** What later steps did to the value before the feedback was written, nearest first. */
  via?: readonly string[];
}

export interface BackwardContext {
  /** Gives the critic. It throws when `backward` was given no model, so call it only when one is needed. */
  critic(): Model;
  /** No critic may be called. */
  scoresOnly: boolean;
  warn(message: string): void;
  signal?: AbortSignal;
}

/** How a variable was made. Each operation supplies its own `backward`; the engine only orders them. */
export interface Step {
  name: string;
  /** The inputs that can be trained or depend on one that can. */
  inputs: readonly Variable[];
  /** An evaluator knows what is wrong, so going backward from it needs no feedback. */
  evaluates?: boolean;
  /** What `backward` does, as data, so that a server can do it instead. Without it, only `backward` itself can. */
  recipe?: "pass" | CriticizedCall;
  /** From the gradients on the step's output, the gradients on each of `inputs`. */
  backward(gradients: readonly Gradient[], context: BackwardContext): Gradient[][] | Promise<Gradient[][]>;
}

/** Hands the feedback on an output to every input. `mark` may say where it applies. */
export function passThrough(
  name: string,
  inputs: readonly Variable[],
  mark?: (gradient: Gradient) => Gradient,
): Step | undefined {
  if (inputs.length === 0) return undefined;
  if (mark) return { name, inputs, backward: (gradients) => inputs.map(() => gradients.map(mark)) };
  return { name, inputs, recipe: "pass", backward: (gradients) => inputs.map(() => [...gradients]) };
}

/** Notes a step that feedback passed, for the next critic. The step may have reordered a batch, so the index is dropped. */
export const through =
  (describe: () => string) =>
  ({ index: _index, via = [], ...gradient }: Gradient): Gradient => ({
    ...gradient,
    via: [describe(), ...via].slice(0, 3),
  });
