import { createLimiter, InputError, topologicalOrder } from "@kit/core";
import type { Model } from "@kit/models";
import type { Variable } from "../variables/variable.js";
import type { Gradient, Step } from "./step.js";

/** An output to go backward from, with what is wrong with it. */
export interface Seed {
  output: Variable;
  feedback: string;
  exampleId?: string;
  score?: number;
}

export interface BackwardOptions {
  /** What is wrong with the outputs that are not given as seeds. */
  feedback?: string;
  /** The critic. Needed as soon as the feedback has to pass a model call. */
  model?: Model;
  /** How many steps go backward at once. Default 8. */
  concurrency?: number;
  signal?: AbortSignal;
}

export interface Gradients {
  /** The feedback that reached a variable: one gradient for each use of it, in the order of the calls. */
  of(variable: Variable): Gradient[];
}

function toSeed(output: Variable | Seed, { feedback }: BackwardOptions): Seed {
  if ("output" in output) return output;
  if (feedback !== undefined) return { output, feedback };
  throw new InputError("invalid_option", "backward needs feedback: say what is wrong with the output.");
}

/** Carries feedback from outputs back to everything trainable that they depend on. It changes nothing. */
export async function backward(
  outputs: Variable | Seed | readonly (Variable | Seed)[],
  options: BackwardOptions = {},
): Promise<Gradients> {
  const { model, concurrency = 8, signal } = options;
  const seeds = [outputs].flat().map((output) => toSeed(output, options));
  const order = topologicalOrder(
    seeds.map(({ output }) => output.current),
    (variable) => variable.step?.inputs ?? [],
  );

  const limit = createLimiter(concurrency);
  const failures: unknown[] = [];
  const results = new Map<Variable, Gradient[]>();
  // For each variable, what its users will hand back. Latest user first, which is the order of this walk.
  const incoming = new Map(order.map((variable) => [variable, [] as Promise<Gradient[]>[]]));
  for (const { output, feedback, ...example } of seeds.toReversed()) {
    incoming.get(output.current)?.push(Promise.resolve([{ text: feedback, ...example }]));
  }

  async function stepBack(step: Step, gradients: Gradient[]): Promise<Gradient[][]> {
    const critic = () => {
      if (model) return model;
      throw new InputError("invalid_option", `Going backward through "${step.name}" needs a critic. Pass a model.`);
    };
    try {
      return await limit(async () => (failures.length > 0 ? [] : step.backward(gradients, { critic, signal })), signal);
    } catch (error) {
      // Calls that are under way get to finish, since they are paid for.
      failures.push(error);
      return [];
    }
  }

  const visits = order.toReversed().map((variable) => {
    const { step } = variable;
    const visit = Promise.all(incoming.get(variable)?.reverse() ?? []).then((lists) => {
      const gradients = lists.flat();
      results.set(variable, gradients);
      return step && gradients.length > 0 ? stepBack(step, gradients) : [];
    });
    step?.inputs.forEach((input, index) => {
      incoming.get(input)?.push(visit.then((lists) => lists[index] ?? []));
    });
    return visit;
  });

  await Promise.all(visits);
  if (failures.length > 0) throw failures[0];
  return { of: (variable) => [...(results.get(variable.current) ?? [])] };
}
