import { InputError } from "@kit/core";
import { requireSameLength } from "./require-same-length.js";

/** From -1 for opposite directions to 1 for the same. A vector of zeros is like no other, and gives 0. */
export function cosineSimilarity(a: ArrayLike<number>, b: ArrayLike<number>): number {
  requireSameLength(a, b);
  let product = 0;
  let squaresOfA = 0;
  let squaresOfB = 0;
  for (let index = 0; index < a.length; index++) {
    const x = a[index] as number;
    const y = b[index] as number;
    product += x * y;
    squaresOfA += x * x;
    squaresOfB += y * y;
  }
  const lengths = Math.sqrt(squaresOfA) * Math.sqrt(squaresOfB);
  if (!Number.isFinite(lengths))
    throw new InputError("invalid_vector", "A vector holds something that is not a finite number.");
  return lengths === 0 ? 0 : Math.max(-1, Math.min(1, product / lengths));
}
