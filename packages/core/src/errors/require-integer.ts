import { InputError } from "./kit-error.js";

/** Returns `value` when it is a whole number of at least `minimum`, or Infinity. Otherwise the error names the option. */
export function requireInteger(name: string, value: number, minimum = 1): number {
  if ((Number.isInteger(value) || value === Number.POSITIVE_INFINITY) && value >= minimum) return value;
  throw new InputError("invalid_option", `${name} must be a whole number of at least ${minimum}, not ${value}.`);
}
