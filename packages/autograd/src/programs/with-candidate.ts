import { InputError } from "@kit/core";
import { Parameter } from "../variables/parameter.js";
import type { Program, RunOptions } from "./program.js";
import { currentScope, inScope } from "./scope.js";

/** Values for a program's parameters, by path. */
export type Candidate = Readonly<Record<string, unknown>>;

/** The values that a program has now. */
export function candidateOf({ parameters }: Program): Candidate {
  return Object.fromEntries(Object.entries(parameters).map(([path, { value }]) => [path, value]));
}

/**
 * The same program with other values for some parameters. The original is unchanged, and both can run at once. An
 * unknown path or an unfit value is an error.
 */
export function withCandidate<P extends Program>(program: P, candidate: Candidate): P {
  const parameters = { ...program.parameters };
  const swaps = Object.entries(candidate).map(([path, value]) => {
    const original = Object.hasOwn(parameters, path) ? parameters[path] : undefined;
    if (!original) {
      const known = Object.keys(parameters).join(", ");
      throw new InputError("unknown_parameter", `The program has no parameter "${path}". It has: ${known}.`);
    }
    const fault = original.check(value);
    if (fault) throw new InputError("invalid_parameter", `The value for "${path}" can't be used: ${fault}.`);
    parameters[path] = new Parameter(value, original);
    return [original, parameters[path]] as const;
  });

  const call = (input: never, options?: RunOptions) => {
    // A candidate around this one has the last word on the stand-ins.
    const standIns = swaps.map(([original, standIn]) => [original, standIn.current] as const);
    const merged = new Map([...(currentScope().parameters ?? []), ...standIns]);
    return inScope({ parameters: merged }, () => program(input, options));
  };
  return Object.assign(call, program, { parameters: Object.freeze(parameters) });
}
