import { toText } from "@kit/core";
import { criticized } from "../critic/criticized.js";
import { passThrough } from "../engine/step.js";
import type { Inputs } from "../programs/program.js";
import { scopedSignal } from "../programs/scope.js";
import { tracedOf, unwrap, Variable } from "../variables/variable.js";

/**
 * Makes any function a step that feedback can pass. With one traced argument the feedback passes unchanged; with several,
 * the critic reads `description` and shares it out.
 */
export function operation<A extends unknown[], R>(
  fn: (...args: A) => R | Promise<R>,
  { description, name = fn.name || "operation" }: { description: string; name?: string },
): (...args: Inputs<A>) => Promise<Variable<R>> {
  return async (...args) => {
    scopedSignal()?.throwIfAborted();
    const values = args.map(unwrap) as A;
    const inputs = tracedOf(args);
    const result = await fn(...values);
    const step =
      inputs.length < 2
        ? passThrough(name, inputs)
        : criticized({
            name,
            description,
            suspects: inputs.map((variable, index) => ({ name: `argument ${index + 1}`, variable })),
            exchange: () => ({ input: toText(values), output: toText(result) }),
          });
    return new Variable(result, `result of ${name}`, step);
  };
}
