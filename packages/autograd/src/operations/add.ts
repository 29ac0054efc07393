import type { Variable } from "../variables/variable.js";
import { combine, type Scalar, total } from "./combine.js";

/** Adds numbers, and joins anything else as text. Lists of one length are added item by item. */
export function add(x: Variable<number>, y: Variable<number>): Variable<number>;
export function add(x: Variable<Scalar>, y: Variable<Scalar>): Variable<string>;
export function add(x: Variable<number[]>, y: Variable<number[]>): Variable<number[]>;
export function add(x: Variable<Scalar[]>, y: Variable<Scalar[]>): Variable<Scalar[]>;
export function add(x: Variable, y: Variable): Variable {
  return combine("add", [x, y], (items) => total(items, String));
}
