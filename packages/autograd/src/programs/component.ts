import { InputError } from "@kit/core";
import { passThrough } from "../engine/step.js";
import { Parameter } from "../variables/parameter.js";
import { type Unwrapped, unwrapInputs } from "../variables/unwrap.js";
import { Variable } from "../variables/variable.js";
import type { Program, RunOptions, Trainable } from "./program.js";
import { reconnect } from "./reconnect.js";
import { inScope, recordCalls, scopedRefresh, scopedSignal } from "./scope.js";

type Parts = Record<string, Trainable | Parameter>;

/** Each parameter once, under the first path that leads to it. */
function parametersOf(parts: Parts): Record<string, Parameter> {
  const paths = new Map<Parameter, string>();
  for (const [name, part] of Object.entries(parts)) {
    if (!(part instanceof Parameter || part?.parameters) || name.includes(".")) {
      const message = `"${name}" can't be a part. Give a parameter, generator, operation or component, under a name without a dot.`;
      throw new InputError("invalid_option", message);
    }
    for (const [path, parameter] of part instanceof Parameter
      ? [["", part] as const]
      : Object.entries(part.parameters)) {
      if (!paths.has(parameter)) paths.set(parameter, path ? `${name}.${path}` : name);
    }
  }
  return Object.freeze(Object.fromEntries([...paths].map(([parameter, path]) => [path, parameter])));
}

/** An object or list of results becomes one variable, with an edge to each. */
function toVariable(result: unknown): Variable {
  if (result instanceof Variable) return result.current;
  const { plain, inputs } = unwrapInputs(result);
  const variables = inputs.map(({ variable }) => variable);
  return new Variable(
    plain,
    "output",
    passThrough("output", variables, ({ index: _index, ...gradient }) => gradient),
  );
}

/**
 * A program of several steps. `parts` names the programs and parameters that `run` uses, so that they can be trained and
 * saved; one that is shared goes by its first name. An abort reaches every step without being passed on.
 *
 * `run` gets the input as it was given, so a field that came from another step is a variable: pass it on as it is.
 */
// biome-ignore lint/suspicious/noExplicitAny: without an annotation, the input's fields must still fit the steps they go to.
export function component<I = Record<string, any>, R = unknown>(
  parts: Parts,
  run: (input: I, options: RunOptions) => R | Promise<R>,
): Program<Unwrapped<I>, Unwrapped<R>>;
export function component(parts: Parts, run: (input: unknown, options: RunOptions) => unknown): Program {
  const parameters = parametersOf(parts);

  async function call(given: unknown, options: RunOptions = {}) {
    const signal = scopedSignal(options.signal);
    signal?.throwIfAborted();
    const input = given instanceof Variable ? fieldsOf(given) : given;
    const { onCall, calls } = recordCalls();
    const refresh = scopedRefresh(options.refresh);
    const output = toVariable(await inScope({ refresh, signal, onCall }, () => run(input, { signal })));

    const own = new Set(Object.values(parameters).map(({ current }) => current));
    const trained = calls().filter(
      (made) => !made.error && made.parameters.some((used) => used.trainable && own.has(used)),
    );
    return reconnect(output, trained, new Set(unwrapInputs(given).inputs.map(({ variable }) => variable)));
  }
  return Object.assign(call, { parameters });
}

/** Another step's whole result, in a form that `run` can take apart without losing the edge. */
function fieldsOf(given: Variable): unknown {
  const { value } = given;
  if (typeof value !== "object" || value === null || Array.isArray(value)) return given;
  return Object.fromEntries(
    Object.keys(value).map((key) => [key, (given as Variable<Record<string, unknown>>).get(key)]),
  );
}
