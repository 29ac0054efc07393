import type { Demos } from "@kit/autograd";
import type { Attempt } from "../optimizer.js";
import type { DemoOptimizerOptions } from "./demo-options.js";

/** A number of nearest demos, or a draw of fixed ones. */
export type Plan = Pick<Demos, "nearest" | "by"> | "fixed";

/** What there is to choose from. */
interface DemoSupply {
  poolSize: number;
  /** Whether an embedding model is at hand. */
  byMeaning: boolean;
}

const fixed = (count: number) => Array<Plan>(count).fill("fixed");

/** The demos to try after those of the `earlier` attempts, if any are left. */
export function nextPlan(
  { nearest, raw, bootstrapped, draws = 4, omitInputs }: DemoOptimizerOptions,
  earlier: readonly Pick<Attempt, "kept">[],
  { poolSize, byMeaning }: DemoSupply,
): Plan | undefined {
  // Neither is better as a rule: a question's kind lies in its wording, and a ticket's topic in its meaning.
  const eachWay = (count: number): Plan[] =>
    byMeaning ? [{ nearest: count }, { nearest: count, by: "meaning" }] : [{ nearest: count }];
  if ([nearest, raw, bootstrapped].some((count) => count !== undefined)) {
    return [...(nearest ? eachWay(nearest) : []), ...fixed(raw || bootstrapped ? draws : 0)][earlier.length];
  }
  if (poolSize <= 3 || omitInputs) return fixed(poolSize <= 3 ? 1 : 2)[earlier.length];

  const opening = [...eachWay(3), ...fixed(1)];
  const winner = opening.findLast((_plan, index) => earlier[index]?.kept) ?? "fixed";
  const counts = earlier[opening.length]?.kept ? [6] : [6, 1];
  const variations = winner === "fixed" ? fixed(1) : counts.map((count) => ({ ...winner, nearest: count }));
  return [...opening, ...variations][earlier.length];
}
