import { InputError } from "../../errors/kit-error.js";
import { series } from "../plan/plan.js";
import { type AnySegment, type Conduit, FlowSegment, type Gives, PLAN, type Takes } from "./conduit.js";
import type { Fitting, Resolved, StillNeeded, Upstream } from "./product-types.js";

type Chained<S, I = unknown, O = Upstream> = S extends [infer First, ...infer Rest]
  ? Chained<Rest, I & StillNeeded<O, Takes<First>>, Resolved<Gives<First>, O>>
  : S extends []
    ? FlowSegment<I, O>
    : // A list of unknown length.
      S extends (infer Each)[]
      ? FlowSegment<I & StillNeeded<O, Takes<Each>>, O | Resolved<Gives<Each>, O>>
      : never;

type Checked<S, O = Upstream> = S extends [infer First, ...infer Rest]
  ? [Fitting<O, Takes<First>>, ...Checked<Rest, Resolved<Gives<First>, O>>]
  : S;

/** One step after another: `chain(a, b, c)` is `a.pipe(b).pipe(c)`. */
export function chain<S extends AnySegment[]>(...steps: S & NoInfer<Checked<S>>): Chained<S>;
export function chain(...steps: Conduit[]): Conduit {
  if (steps.every((step) => step instanceof FlowSegment))
    return new FlowSegment(series(steps.map((step) => step[PLAN])));
  throw new InputError("invalid_flow", "chain() takes steps and transformers. Wrap a function in step() first.");
}
