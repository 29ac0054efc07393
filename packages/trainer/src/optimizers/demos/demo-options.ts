import type { SAMPLERS, Sampler } from "./samplers.js";

/** With none of `nearest`, `raw` and `bootstrapped`, it tries nearest and fixed demos and varies whichever wins. */
export interface DemoOptimizerOptions {
  /** Tells it from other optimisers of a run. Default `demos`. */
  name?: string;
  /** Show each call this many of the demos nearest to its input. */
  nearest?: number;
  /** Show every call this many training rows, with their labels as the answers. */
  raw?: number;
  /** Show every call this many calls from runs of the teacher that ended well. */
  bootstrapped?: number;
  /** How many draws of `raw` and `bootstrapped` demos to try. Default 4. */
  draws?: number;
  /** Default `balanced`, which takes the labels in turn. */
  sampler?: keyof typeof SAMPLERS | Sampler;
  /** Favour rows that the program gets wrong and the teacher right. It costs a run of the program on `rows`. */
  weighted?: boolean;
  /** How many training rows the teacher runs. Default 50. */
  rows?: number;
  /** The score from which a run is good enough to learn from. Default 0.8. */
  threshold?: number;
  /** Show only the answers of bootstrapped demos, which saves tokens. */
  omitInputs?: boolean;
}
