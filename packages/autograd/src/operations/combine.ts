import { InputError } from "@kit/core";
import { passThrough } from "../engine/step.js";
import { tracedOf, Variable } from "../variables/variable.js";

export type Scalar = string | number;

const isScalar = (value: unknown) => typeof value === "string" || typeof value === "number";

/** Merges scalars, or batches item by item. Every input gets the feedback on the result. */
export function combine(name: string, inputs: readonly Variable[], merge: (items: Scalar[]) => Scalar): Variable {
  const refuse = (reason: string) => new InputError("invalid_input", `${name} ${reason}.`);
  if (!Array.isArray(inputs) || inputs.length === 0 || !inputs.every((input) => input instanceof Variable)) {
    throw refuse("takes variables. Wrap a plain value in variable()");
  }
  const values = inputs.map(({ value }) => value);
  if (!values.flat().every(isScalar)) throw refuse("takes text, numbers, or lists of them");

  const batches = values.filter((value): value is Scalar[] => Array.isArray(value));
  if (batches.length > 0 && batches.length < values.length) throw refuse("can't mix a single value with a list");
  const lengths = [...new Set(batches.map(({ length }) => length))];
  if (lengths.length > 1) throw refuse(`needs lists of one length, not of ${lengths.join(" and ")}`);

  const value =
    batches[0]?.map((_item, index) => merge(batches.map((batch) => batch[index] as Scalar))) ??
    merge(values as Scalar[]);
  const role = inputs.map(({ role }) => role).reduce((left, right) => `${left} and ${right}`);
  return new Variable(value, role, passThrough(name, tracedOf(inputs)));
}

/** The total of numbers; otherwise the items as text, one after the other. */
export function total(items: readonly Scalar[], write: (item: Scalar) => string): Scalar {
  return items.every((item) => typeof item === "number")
    ? items.reduce((sum, item) => sum + item, 0)
    : items.reduce<string>((text, item) => text + write(item), "");
}
