import type { Variable } from "../variables/variable.js";
import { combine, type Scalar, total } from "./combine.js";

/** Adds numbers, and joins anything else with each item in `<ITEM>` tags. Lists of one length are summed item by item. */
export function sum(inputs: readonly Variable<number>[]): Variable<number>;
export function sum(inputs: readonly Variable<Scalar>[]): Variable<string>;
export function sum(inputs: readonly Variable<number[]>[]): Variable<number[]>;
export function sum(inputs: readonly Variable<Scalar[]>[]): Variable<Scalar[]>;
export function sum(inputs: readonly Variable[]): Variable {
  return combine("sum", inputs, (items) => total(items, (item) => `<ITEM>${item}</ITEM>`));
}
