import { InputError } from "../../errors/kit-error.js";
import type { Graph } from "../../graph/graph.js";
import { shareBetweenCopies } from "../../values/share-between-copies.js";
import { feed, gather, type PlannedConsumer } from "../engine/read-flow.js";
import { stream } from "../engine/stream.js";
import type { FailurePolicy, FlowOptions, FlowResult } from "../flow-options.js";
import { type Plan, series } from "../plan/plan.js";
import { planGraph } from "../plan/plan-graph.js";
import type { Fitting, Resolved, StillNeeded } from "./product-types.js";

/** Symbols leave every field name free for subclasses. */
export const PLAN = Symbol.for("kit.flow.plan");
const CONSUMER = Symbol.for("kit.flow.consumer");
declare const TAKES: unique symbol;
declare const GIVES: unique symbol;
declare const RETURNS: unique symbol;

/** A flow or any part of one. It never changes, and holds no state of a run. */
export abstract class Conduit {
  readonly [PLAN]: Plan;
  readonly [CONSUMER]: PlannedConsumer | undefined;

  constructor(plan: Plan, consumer?: PlannedConsumer) {
    this[PLAN] = plan;
    this[CONSUMER] = consumer;
  }

  /** The steps and their settings, for `toSvg`, `toMermaid` or `toDot`. */
  toGraph(): Graph {
    return planGraph(this[PLAN], this[CONSUMER]);
  }
}

function join(first: Conduit, next: unknown): Plan {
  if (next instanceof FlowSegment || next instanceof FlowSink) return series([first[PLAN], next[PLAN]]);
  const advice = typeof next === "function" ? "Wrap the function in transformer()" : "A producer can only come first";
  throw new InputError("invalid_flow", `pipe() takes a transformer or a consumer. ${advice}.`);
}

/** A source of products: a producer and whatever has been piped after it. */
export class Flow<O> extends Conduit implements AsyncIterable<O> {
  static {
    shareBetweenCopies(Flow, "Flow");
  }

  pipe<P>(next: FlowSegment<O, P>): Flow<Resolved<P, O>>;
  pipe<R>(next: FlowSink<O, R>): ClosedFlow<R>;
  pipe(next: Conduit): Conduit {
    const plan = join(this, next);
    return next[CONSUMER] ? new ClosedFlow(plan, next[CONSUMER]) : new Flow(plan);
  }

  /** Every product, path by path and then by input. */
  run<P extends FailurePolicy = "stop">(options: FlowOptions<P> = {}): Promise<FlowResult<O[], P>> {
    return gather<O, P>(this[PLAN], options);
  }

  /** The products as they come: in input order within each path. Leaving the loop stops the work. */
  stream(options: FlowOptions<"stop" | "skip"> = {}): AsyncIterableIterator<O> {
    return stream(this[PLAN], options);
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<O> {
    return this.stream();
  }
}

/** The middle of a flow: one transformer or several. */
export class FlowSegment<I, O> extends Conduit {
  static {
    shareBetweenCopies(FlowSegment, "FlowSegment");
  }

  declare readonly [TAKES]: (item: I) => void;
  declare readonly [GIVES]: O;
  /** Without it, the compiler takes a sink for unrelated in `pipe`'s first overload, and infers nothing for its function. */
  declare readonly [RETURNS]?: never;

  pipe<P>(next: FlowSegment<O, P>): FlowSegment<I, Resolved<P, O>>;
  pipe<R>(next: FlowSink<O, R>): FlowSink<I, R>;
  pipe<N, P>(next: FlowSegment<N, P> & Fitting<O, N>): FlowSegment<I & StillNeeded<O, N>, Resolved<P, O>>;
  pipe<N, R>(next: FlowSink<N, R> & Fitting<O, N>): FlowSink<I & StillNeeded<O, N>, R>;
  pipe(next: Conduit): Conduit {
    const plan = join(this, next);
    return next[CONSUMER] ? new FlowSink(plan, next[CONSUMER]) : new FlowSegment(plan);
  }
}

/** The end of a flow: a consumer, perhaps with transformers before it. */
export class FlowSink<I, R> extends Conduit {
  static {
    shareBetweenCopies(FlowSink, "FlowSink");
  }

  declare readonly [TAKES]: (item: I) => void;
  declare readonly [RETURNS]: R;
}

/** A flow from a producer to a consumer. */
export class ClosedFlow<R> extends Conduit {
  /** What the consumer returns. */
  run<P extends FailurePolicy = "stop">(options: FlowOptions<P> = {}): Promise<FlowResult<R, P>> {
    return feed<R, P>(this[PLAN], this[CONSUMER] as PlannedConsumer, options);
  }
}

/** The types of a segment, read without comparing its methods. */
export type Takes<S> = S extends { readonly [TAKES]: (item: infer I) => void } ? I : never;
export type Gives<S> = S extends { readonly [GIVES]: infer O } ? O : never;
export interface AnySegment extends Conduit {
  readonly [TAKES]: (item: never) => void;
  readonly [GIVES]: unknown;
}
