import { isRecord } from "@kit/core";
import { passThrough } from "../engine/step.js";
import { Parameter } from "../variables/parameter.js";
import { tracedOf, unwrap, Variable } from "../variables/variable.js";
import type { Inputs, Program, RunOptions } from "./program.js";
import { inScope, scopedSignal } from "./scope.js";

type ValueOf<R> = R extends Variable<infer T> ? T : R;
type OutputOf<R> = R extends Variable<infer T> ? T : R extends object ? { [K in keyof R]: ValueOf<R[K]> } : R;

function parametersOf(parts: Record<string, Program | Parameter>): Record<string, Parameter> {
  const paths = new Map<Parameter, string>();
  for (const [name, part] of Object.entries(parts)) {
    const found = part instanceof Parameter ? [["", part] as const] : Object.entries(part.parameters);
    for (const [path, parameter] of found) {
      if (!paths.has(parameter)) paths.set(parameter, path ? `${name}.${path}` : name);
    }
  }
  return Object.freeze(Object.fromEntries([...paths].map(([parameter, path]) => [path, parameter])));
}

/** An object or list of results becomes one variable, with an edge to each. */
function toVariable(result: unknown): Variable {
  if (result instanceof Variable) return result.current;
  const entries = Array.isArray(result) || isRecord(result) ? Object.entries(result) : [];
  if (!entries.some(([, field]) => field instanceof Variable)) return new Variable(result, "output");
  const value = Array.isArray(result)
    ? result.map(unwrap)
    : Object.fromEntries(entries.map(([name, field]) => [name, unwrap(field)]));
  return new Variable(value, "output", passThrough("output", tracedOf(entries.map(([, field]) => field))));
}

/**
 * A program of several steps. `parts` names the programs and parameters that `run` uses, so that they can be trained and
 * saved; one that is shared goes by its first name. An abort reaches every step without being passed on.
 */
export function component<I, R>(
  parts: Record<string, Program | Parameter>,
  run: (input: I, options: RunOptions) => R | Promise<R>,
): Program<I extends Inputs<infer Plain> ? Plain : I, OutputOf<R>>;
export function component(
  parts: Record<string, Program | Parameter>,
  run: (input: unknown, options: RunOptions) => unknown,
): Program {
  const call = async (input: unknown, options: RunOptions = {}) => {
    const signal = scopedSignal(options.signal);
    signal?.throwIfAborted();
    return toVariable(await inScope({ signal }, () => run(input, { signal })));
  };
  return Object.assign(call, { parameters: parametersOf(parts) });
}
