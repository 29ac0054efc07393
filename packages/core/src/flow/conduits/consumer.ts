import type { PathProduct } from "../flow-options.js";
import { type StepContext, series } from "../plan/plan.js";
import { FlowSink } from "./conduit.js";
import { requireFunction } from "./require-function.js";

/** How a consumer is fed. */
export interface ConsumerOptions {
  /** For errors and pictures. By default, the name of the function or class. */
  name?: string;
  /**
   * Gives the products of all paths as they come. Otherwise the order is that of `run()`, so those of later paths wait in
   * memory until the first path has ended.
   */
  interleave?: boolean;
}

/** Ends a flow with a function that reads the products at its own pace. `run()` resolves to what it returns. */
export function consumer<I, R>(
  fn: (products: AsyncIterable<PathProduct<I>>, context: StepContext) => R,
  { name, interleave }: ConsumerOptions = {},
): FlowSink<I, Awaited<R>> {
  requireFunction("consumer", fn);
  return new FlowSink(series([]), {
    name: name ?? (fn.name || "consumer"),
    interleave,
    run: (products, context) => fn(products as AsyncIterable<PathProduct<I>>, context),
  });
}

/** A consumer as a class. Pictures show its public fields. */
export abstract class Consumer<I, R> extends FlowSink<I, R> {
  constructor({ name, interleave }: ConsumerOptions = {}) {
    super(series([]), {
      name: name ?? new.target.name,
      interleave,
      run: (products, context) => this.consume(products as AsyncIterable<PathProduct<I>>, context),
      settings: () => this,
    });
  }

  /** Called once for each run, which resolves to what it returns. */
  abstract consume(products: AsyncIterable<PathProduct<I>>, context: StepContext): R | PromiseLike<R>;
}
