import { InputError } from "@kit/core";
import { Variable } from "../variables/variable.js";
import type { Gradient } from "./step.js";

/** An output to go backward from, with what is wrong with it. */
export interface Seed {
  output: Variable;
  /** Not needed for an evaluator's score or explanation. */
  feedback?: string;
  exampleId?: string;
  score?: number;
}

export type Outputs = Variable | Seed | readonly (Variable | Seed)[];

export function toSeeds(outputs: Outputs): Seed[] {
  return [outputs].flat().map((given) => {
    const seed = given instanceof Variable ? { output: given } : given;
    if (seed?.output instanceof Variable) return { ...seed, output: seed.output.current };
    throw new InputError("invalid_input", "Expected a step's result, not its value. Pass the variable itself.");
  });
}

export function firstGradient(
  { output, feedback, ...example }: Seed,
  options: { feedback?: string; scoresOnly?: boolean },
): Gradient {
  const text = options.scoresOnly ? "" : (feedback ?? options.feedback);
  if (text) return { text, verdict: text, ...example };
  // A result that nothing trainable went into has no step, and nowhere to send feedback either.
  if (options.scoresOnly || !output.traced || output.step?.evaluates) return { text: "", ...example };
  throw new InputError("invalid_option", "backward needs feedback: say what is wrong with the output.");
}
