import { InputError } from "@kit/core";
import type { TrainingRecord } from "../storage/training-record.js";
import type { Parameter } from "../variables/parameter.js";
import type { Trainable } from "./program.js";
import { currentScope, inScope } from "./scope.js";

/** Values for a program's parameters, by path. */
export type Candidate = Readonly<Record<string, unknown>>;

type Method = (...args: unknown[]) => unknown;

/** What a candidate was made from, so that a candidate of a candidate is no deeper than the first. */
const ORIGIN = Symbol.for("kit.origin");

/** The values that a program has now. */
export function candidateOf({ parameters }: Trainable): Candidate {
  return Object.fromEntries(Object.entries(parameters).map(([path, { value }]) => [path, value]));
}

function replaced(
  { parameters }: Trainable,
  candidate: Candidate,
  training?: TrainingRecord,
): Record<string, Parameter> {
  const standIns = Object.entries(candidate).map(([path, value]) => {
    const original = Object.hasOwn(parameters, path) ? parameters[path] : undefined;
    if (!original) {
      const known = Object.keys(parameters).join(", ");
      throw new InputError("unknown_parameter", `The program has no parameter "${path}". It has: ${known}.`);
    }
    const fault = original.check(value);
    if (fault) throw new InputError("invalid_parameter", `The value for "${path}" can't be used: ${fault}.`);
    return [path, original.standIn(value, training)];
  });
  return Object.freeze({ ...parameters, ...Object.fromEntries(standIns) });
}

/**
 * The same program, methods and all, with other values for some parameters. The original is unchanged, and both can run
 * at once. An unknown path or an unfit value is an error.
 */
export function withCandidate<P extends Trainable>(program: P, candidate: Candidate): P {
  return withParameters(program, replaced(program, candidate));
}

/** `withCandidate`, for values that `training` says the origin of. */
export function withTrainedValues<P extends Trainable>(program: P, values: Candidate, training?: TrainingRecord): P {
  return withParameters(program, replaced(program, values, training));
}

function withParameters<P extends Trainable>(program: P, parameters: Record<string, Parameter>): P {
  const origin = (program as { [ORIGIN]?: Trainable })[ORIGIN] ?? program;
  const swaps = Object.entries(origin.parameters).map(
    ([path, original]) => [original, parameters[path] ?? original] as const,
  );

  const bind =
    (method: Method): Method =>
    (...args) => {
      // A candidate around this one has the last word on the stand-ins.
      const standIns = swaps.map(([original, standIn]) => [original, standIn.current] as const);
      const merged = new Map([...(currentScope().parameters ?? []), ...standIns]);
      return inScope({ parameters: merged }, () => method.apply(origin, args));
    };

  const members = Object.entries(origin).map(([name, member]) => [
    name,
    typeof member === "function" ? bind(member) : member,
  ]);
  const result = Object.assign(
    typeof origin === "function" ? bind(origin as Method) : {},
    Object.fromEntries(members),
    { parameters },
  );
  return Object.defineProperty(result, ORIGIN, { value: origin });
}
