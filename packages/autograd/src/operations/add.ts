import { InputError } from "@kit/core";
import { passThrough } from "../engine/step.js";
import { tracedOf, Variable } from "../variables/variable.js";

/** Adds numbers, and joins anything else as text. Both inputs get the feedback on the result. */
export function add(x: Variable<number>, y: Variable<number>): Variable<number>;
export function add(x: Variable<string | number>, y: Variable<string | number>): Variable<string>;
export function add(x: Variable<string | number>, y: Variable<string | number>): Variable<string | number> {
  if (![x, y].every((input) => input instanceof Variable && ["string", "number"].includes(typeof input.value))) {
    throw new InputError("invalid_input", "add takes two variables that hold text or numbers.");
  }
  const sum = typeof x.value === "number" && typeof y.value === "number" ? x.value + y.value : `${x.value}${y.value}`;
  return new Variable(sum, `${x.role} and ${y.role}`, passThrough("add", tracedOf([x, y])));
}
