import type { Parameter } from "../variables/parameter.js";
import type { Variable } from "../variables/variable.js";

/** A program's input, in which any field may be an earlier step's result. */
export type Inputs<I> = { [K in keyof I]: I[K] | Variable<I[K]> };

export interface RunOptions {
  signal?: AbortSignal;
}

/** An async function with named parameters: a generator or a component. Plain `Program` stands for any of them. */
export interface Program<I = never, O = unknown> {
  (input: Inputs<I>, options?: RunOptions): Promise<Variable<O>>;
  /** By path, such as `rewrite.instructions`. */
  readonly parameters: Readonly<Record<string, Parameter>>;
}
