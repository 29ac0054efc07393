import { InputError } from "@kit/core";

export function requireSameLength(a: ArrayLike<number>, b: ArrayLike<number>): void {
  if (a.length === b.length) return;
  throw new InputError(
    "invalid_vector",
    `Vectors of ${a.length} and ${b.length} numbers can't be compared. Embed both with the same model.`,
  );
}
