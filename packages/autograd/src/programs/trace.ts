import type { Model } from "@kit/models";
import type { Generation } from "../generator/generation.js";
import type { Variable } from "../variables/variable.js";
import type { Inputs, Program, RunOptions } from "./program.js";
import { inScope } from "./scope.js";

export interface TraceOptions extends RunOptions {
  /** Applied to the model of every generator, for this call only. */
  wrapModel?: (model: Model) => Model;
  /** Marks the input as a training example, which must not be shown the demos that were made from it. */
  exampleId?: string;
}

export type Trace<O = unknown> = {
  /** Each generator call that got a reply, in the order they began. One that could not be parsed has an `error`. */
  calls: Generation[];
} & ({ ok: true; output: Variable<O> } | { ok: false; error: unknown });

/** Runs a program once and keeps every model call. A failure is returned, with the calls that led to it. */
export async function trace<I, O>(
  program: Program<I, O>,
  input: Inputs<I>,
  { signal, ...options }: TraceOptions = {},
): Promise<Trace<O>> {
  const slots: (Generation | undefined)[] = [];
  const onCall = () => {
    const index = slots.push(undefined) - 1;
    return (generation: Generation) => {
      slots[index] = generation;
    };
  };
  const outcome = await inScope({ ...options, onCall }, () => program(input, { signal })).then(
    (output) => ({ ok: true, output }) as const,
    (error: unknown) => ({ ok: false, error }) as const,
  );
  return { ...outcome, calls: slots.filter((slot) => slot !== undefined) };
}
