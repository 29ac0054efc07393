import type { PathProduct } from "../flow-options.js";
import { type StepContext, series } from "../plan/plan.js";
import { FlowSink } from "./conduit.js";
import { consumer } from "./consumer.js";
import { requireFunction } from "./require-function.js";

async function toList<I>(products: AsyncIterable<PathProduct<unknown>>): Promise<PathProduct<I>[]> {
  const list: PathProduct<I>[] = [];
  for await (const product of products) list.push(product as PathProduct<I>);
  return list;
}

/** A consumer that gets all the products as one list, in the order of `run()`, and so needn't be async. */
export function collector<I, R>(
  fn: (products: PathProduct<I>[], context: StepContext) => R,
  { name }: { name?: string } = {},
): FlowSink<I, Awaited<R>> {
  requireFunction("collector", fn);
  return consumer<I, Promise<R>>(async (products, context) => fn(await toList(products), context), {
    name: name ?? (fn.name || "collector"),
  });
}

/** A collector as a class. Pictures show its public fields. */
export abstract class Collector<I, R> extends FlowSink<I, R> {
  constructor({ name }: { name?: string } = {}) {
    super(series([]), {
      name: name ?? new.target.name,
      run: async (products, context) => this.collect(await toList(products), context),
      settings: () => this,
    });
  }

  /** Called once for each run, which resolves to what it returns. */
  abstract collect(products: PathProduct<I>[], context: StepContext): R | PromiseLike<R>;
}
