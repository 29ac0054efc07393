import type { Model } from "@kit/models";
import type { Variable } from "../variables/variable.js";

/** Feedback on one variable. */
export interface Gradient {
  text: string;
  /** The example that it comes from, and that example's score. */
  exampleId?: string;
  score?: number;
  /** What went into and came out of the call that it comes from. */
  context?: { input: string; output: string };
}

export interface BackwardContext {
  /** Gives the critic. It throws when `backward` was given no model, so call it only when one is needed. */
  critic(): Model;
  signal?: AbortSignal;
}

/** How a variable was made. Each operation supplies its own `backward`; the engine only orders them. */
export interface Step {
  name: string;
  /** The inputs that can be trained or depend on one that can. */
  inputs: readonly Variable[];
  /** From the gradients on the step's output, the gradients on each of `inputs`. */
  backward(gradients: readonly Gradient[], context: BackwardContext): Gradient[][] | Promise<Gradient[][]>;
}

/** Hands the feedback on an output to every input, unchanged. */
export function passThrough(name: string, inputs: readonly Variable[]): Step | undefined {
  if (inputs.length === 0) return undefined;
  return { name, inputs, backward: (gradients) => inputs.map(() => [...gradients]) };
}
