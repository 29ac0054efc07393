import { InputError } from "../../errors/kit-error.js";
import { type Plan, series } from "../plan/plan.js";
import { type AnySegment, type Conduit, Flow, FlowSegment, type Gives, PLAN, type Takes } from "./conduit.js";
import type { Every, Upstream } from "./product-types.js";

type TakenByAll<S> = Every<S extends unknown ? (item: Takes<S>) => void : never>;
type Produced<F> = F extends AsyncIterable<infer O> ? O : never;

const sideBySide = (branches: Conduit[]): Plan => ({ kind: "parallel", parts: branches.map((branch) => branch[PLAN]) });

/**
 * Branches that each get every item, or producers side by side. A step that several branches reach by the same steps runs
 * once for all of them. Items are not copied, so a branch must not change them.
 */
export function parallel<I, A, B, C = never, D = never>(
  first: FlowSegment<I, A>,
  second: FlowSegment<I, B>,
  third?: FlowSegment<I, C>,
  fourth?: FlowSegment<I, D>,
): FlowSegment<I, A | B | C | D>;
// The compiler infers the item of an inline function only for the fixed parameters above.
export function parallel<S extends AnySegment[]>(...branches: S): FlowSegment<TakenByAll<S[number]>, Gives<S[number]>>;
export function parallel<F extends (Conduit & AsyncIterable<unknown>)[]>(...producers: F): Flow<Produced<F[number]>>;
export function parallel(...branches: unknown[]): Conduit {
  if (branches.length === 0) throw new InputError("invalid_flow", "parallel() needs at least one branch.");
  if (branches.every((branch) => branch instanceof FlowSegment)) return new FlowSegment(sideBySide(branches));
  if (branches.every((branch) => branch instanceof Flow)) return new Flow(sideBySide(branches));
  throw new InputError("invalid_flow", "parallel() takes only transformers or only producers. Wrap functions first.");
}

/** A branch of `parallel` that hands each item on as it is. */
export function passthrough(): FlowSegment<unknown, Upstream> {
  return new FlowSegment(series([]));
}
