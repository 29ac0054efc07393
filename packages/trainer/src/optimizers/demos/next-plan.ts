import type { Demos } from "@kit/autograd";
import { isRecord } from "@kit/core/internal";
import type { Attempt } from "../optimizer.js";
import type { DemoOptimizerOptions } from "./demo-options.js";

/** A draw of fixed demos: exactly `count`, or one for each label up to `most`. */
export type FixedPlan = { most: number } | { count: number };

/** A number of nearest demos, or a draw of fixed ones. */
export type Plan = Pick<Demos, "nearest" | "by"> | FixedPlan;

export type Earlier = readonly (Pick<Attempt, "kept" | "tooLong"> & Partial<Pick<Attempt, "changes">>)[];

/** What there is to choose from. */
interface DemoSupply {
  poolSize: number;
  /** Whether an embedding model is at hand. */
  byMeaning: boolean;
}

const FIXED: Plan = { most: 12 };

const fixed = (count: number) => Array<Plan>(count).fill(FIXED);

export const isFixed = (plan: Plan): plan is FixedPlan => "most" in plan || "count" in plan;

/** The most demos that an attempt showed to one call. */
export function shownIn({ changes = {} }: Earlier[number]): number {
  const values = Object.values(changes).filter(isRecord) as unknown as Demos[];
  return Math.max(0, ...values.map(({ nearest, examples }) => nearest ?? examples?.length ?? 0));
}

/** Once a number of demos has overflowed the model's context, it tries half as many: nearest ones, and then fixed ones. */
function planAfterOverflow(earlier: Earlier, eachWay: (count: number) => Plan[]): Plan | undefined {
  const overflows = earlier.filter(({ tooLong }) => tooLong);
  const latest = overflows.at(-1) as Earlier[number];
  const count = Math.floor(Math.min(...overflows.map(shownIn)) / 2);
  const wasTried = earlier.slice(0, earlier.indexOf(latest)).some((attempt) => shownIn(attempt) === count);
  const plans = count === 0 || overflows.length > 4 ? [] : [...(wasTried ? [] : eachWay(count)), { most: count }];
  return plans[earlier.length - earlier.indexOf(latest) - 1];
}

/** The demos to try after those of the `earlier` attempts, if any are left. */
export function nextPlan(
  { nearest, raw, bootstrapped, draws = 4, omitInputs }: DemoOptimizerOptions,
  earlier: Earlier,
  { poolSize, byMeaning }: DemoSupply,
): Plan | undefined {
  // Neither is better as a rule: a question's kind lies in its wording, and a ticket's topic in its meaning.
  const eachWay = (count: number): Plan[] =>
    byMeaning ? [{ nearest: count }, { nearest: count, by: "meaning" }] : [{ nearest: count }];
  if ([nearest, raw, bootstrapped].some((count) => count !== undefined)) {
    return [...(nearest ? eachWay(nearest) : []), ...fixed(raw || bootstrapped ? draws : 0)][earlier.length];
  }
  if (earlier.some(({ tooLong }) => tooLong)) return planAfterOverflow(earlier, omitInputs ? () => [] : eachWay);
  if (poolSize <= 3 || omitInputs) return fixed(poolSize <= 3 ? 1 : 2)[earlier.length];

  const opening = [...eachWay(3), FIXED];
  const winner = opening.findLast((_plan, index) => earlier[index]?.kept) ?? FIXED;
  const counts = earlier[opening.length]?.kept ? [6] : [6, 1];
  const variations = isFixed(winner) ? [FIXED] : counts.map((count) => ({ ...winner, nearest: count }));
  return [...opening, ...variations][earlier.length];
}
