import type { Parameter } from "../variables/parameter.js";
import type { Traced } from "../variables/unwrap.js";
import type { Variable } from "../variables/variable.js";

export interface RunOptions {
  /** Has every model call within this one pass over the cache. The new replies replace the stored ones. */
  refresh?: boolean;
  signal?: AbortSignal;
}

/** Anything with named parameters. */
export interface Trainable {
  /** By path, such as `rewrite.instructions`. */
  readonly parameters: Readonly<Record<string, Parameter>>;
}

/** An async function with named parameters: a generator or a component. Plain `Program` stands for any of them. */
export interface Program<I = never, O = unknown> extends Trainable {
  (input: Traced<I>, options?: RunOptions): Promise<Variable<O>>;
}
