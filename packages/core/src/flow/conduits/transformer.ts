import { checkedOptions, type PlannedStep, type StepContext, type StepOptions } from "../plan/plan.js";
import { FlowSegment } from "./conduit.js";
import type { ProductOf } from "./product-types.js";
import { requireFunction } from "./require-function.js";

/** A step of a flow. A function gives one product for each item, and a generator function any number; either may be async. */
export function transformer<I, R>(
  fn: (item: I, context: StepContext) => R,
  options: StepOptions = {},
): FlowSegment<I, ProductOf<R>> {
  requireFunction("transformer", fn);
  return new FlowSegment({
    kind: "transformer",
    name: options.name ?? (fn.name || "transformer"),
    run: fn as PlannedStep["run"],
    options: checkedOptions(options),
  });
}

/** A transformer as a class. Pictures show its public fields. */
export abstract class Transformer<I, O> extends FlowSegment<I, O> {
  constructor(options: StepOptions = {}) {
    super({
      kind: "transformer",
      name: options.name ?? new.target.name,
      run: (item, context) => this.transform(item as I, context),
      options: checkedOptions(options),
      settings: () => this,
    });
  }

  /** Returns one product, or is a generator of any number. */
  abstract transform(
    item: I,
    context: StepContext,
  ): O | PromiseLike<O> | IterableIterator<O> | AsyncIterableIterator<O>;
}
