import type { Demo } from "@kit/autograd";
import type { Random } from "@kit/core";
import { classesOf } from "../../data/stratified-order.js";

/** Draws up to `count` different demos. A higher weight means that the demo has more to teach. */
export type Sampler = (
  pool: readonly Demo[],
  options: { count: number; weightOf(demo: Demo): number; random: Random },
) => Demo[];

/** A weighted draw without replacement, of the whole pool (Efraimidis and Spirakis). Those of weight zero come last. */
function drawOrder(pool: readonly Demo[], weightOf: (demo: Demo) => number, random: Random): Demo[] {
  return random
    .shuffle(pool)
    .map((demo) => ({ demo, key: weightOf(demo) > 0 ? random.next() ** (1 / weightOf(demo)) : -1 }))
    .sort((a, b) => b.key - a.key)
    .map(({ demo }) => demo);
}

export const SAMPLERS = {
  random: (pool, { count, weightOf, random }) => drawOrder(pool, weightOf, random).slice(0, count),
  /** Takes the answers in turn. */
  balanced: (pool, { count, weightOf, random }) =>
    classesOf(pool, (demo) => demo.output, random)
      .flatMap((members) => drawOrder(members, weightOf, random).map((demo, turn) => ({ demo, turn })))
      .sort((a, b) => a.turn - b.turn)
      .slice(0, count)
      .map(({ demo }) => demo),
} satisfies Record<string, Sampler>;
