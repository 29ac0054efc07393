import { InputError } from "@kit/core";
import { requireSameLength } from "./require-same-length.js";

/** The average of each component. */
export function meanVector(vectors: readonly ArrayLike<number>[]): number[] {
  const [first] = vectors;
  if (!first) throw new InputError("invalid_vector", "There is no mean of no vectors. Give at least one.");
  for (const vector of vectors) requireSameLength(first, vector);
  return Array.from(
    first,
    (_value, index) => vectors.reduce((sum, vector) => sum + (vector[index] as number), 0) / vectors.length,
  );
}
