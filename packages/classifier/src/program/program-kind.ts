import type { Trainable } from "@kit/autograd";
import { isRecord } from "@kit/core/internal";
import { CASCADE_FORMAT } from "./cascade.js";
import { type SavedWeights, WEIGHTS_FORMAT } from "./saved-weights.js";

export type ProgramKind = "classifier" | "cascade";

const isOf = (value: unknown, { format }: { format: string }) => isRecord(value) && value.format === format;

/** Whether these are the values of a classifier or of a cascade. One that is part of a component has longer paths. */
export function kindOfValues({ weights, cascade }: Readonly<Record<string, unknown>>): ProgramKind | undefined {
  if (isOf(cascade, CASCADE_FORMAT)) return "cascade";
  return isOf(weights, WEIGHTS_FORMAT) ? "classifier" : undefined;
}

export const kindOf = ({ parameters }: Trainable) =>
  kindOfValues({ weights: parameters?.weights?.value, cascade: parameters?.cascade?.value });

/** What a lone classifier has learned. Any other program gives undefined. */
export const weightsOf = (program: Trainable) =>
  kindOf(program) === "classifier" ? (program.parameters.weights?.value as SavedWeights) : undefined;

/** Whether a program is known to make no call, which kit can say only of a classifier without an embedding model. */
export function callsNoModel(program: Trainable): boolean {
  const weights = weightsOf(program);
  return weights !== undefined && weights.embedding === undefined;
}
