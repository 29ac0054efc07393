import { InputError } from "../../errors/kit-error.js";
import { type AnyIterable, isGeneratorObject, isIterable } from "../engine/iterators.js";
import type { StepContext } from "../plan/plan.js";
import { Flow } from "./conduit.js";

type Products<O> = AnyIterable<O> | PromiseLike<AnyIterable<O>>;

/** A second run over a generator object would find it empty, and give nothing without a word. */
function opener<O>(source: AnyIterable<O>): () => AnyIterable<O> {
  let used = false;
  return () => {
    if (used) throw new InputError("invalid_flow", "Its generator is used up. Give producer() the generator function.");
    used = isGeneratorObject(source);
    return source;
  };
}

/** Starts a flow from a list or another iterable, sync or async, or from a function that gives one for each run. */
export function producer<O>(
  source: AnyIterable<O> | ((context: StepContext) => Products<O>),
  { name }: { name?: string } = {},
): Flow<O> {
  if (typeof source === "function") {
    const run = (_: unknown, context: StepContext) => source(context);
    return new Flow({ kind: "producer", name: name ?? (source.name || "producer"), run, options: {} });
  }
  if (!isIterable(source)) {
    throw new InputError(
      "invalid_flow",
      "producer() takes a list, another iterable or a function. Put one item in [].",
    );
  }
  const settings = () => (Array.isArray(source) ? { items: source.length } : {});
  return new Flow({ kind: "producer", name: name ?? "producer", run: opener(source), options: {}, settings });
}

/** A producer as a class. Pictures show its public fields. */
export abstract class Producer<O> extends Flow<O> {
  constructor({ name }: { name?: string } = {}) {
    super({
      kind: "producer",
      name: name ?? new.target.name,
      run: (_, context) => this.produce(context),
      options: {},
      settings: () => this,
    });
  }

  /** Called once for each run. Usually a generator, sync or async. */
  abstract produce(context: StepContext): Products<O>;
}
