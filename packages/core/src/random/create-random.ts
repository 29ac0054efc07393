import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** A seeded source of randomness. The same seed gives the same draws on every machine. */
export interface Random {
  /** A number from 0 up to, but not including, 1. */
  next(): number;
  /** A shuffled copy. */
  shuffle<T>(items: readonly T[]): T[];
  /** One item, with a chance in proportion to its weight; any item alike when all weights are zero. */
  pick<T>(items: readonly T[], weightOf?: (item: T) => number): T;
  /** An independent source that depends on the seed and the label, and not on the draws made so far. */
  fork(label: string): Random;
}

/** FNV-1a. */
function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) state = Math.imul(state ^ text.charCodeAt(index), 0x01000193);
  return state;
}

export function createRandom(seed: number | string): Random {
  const generator = xoroshiro128plus(hash(String(seed)));
  // The first draws of neighbouring seeds resemble each other.
  generator.jump();
  const next = () => uniformFloat64(generator);

  return {
    next,
    shuffle<T>(items: readonly T[]) {
      const result = [...items];
      for (let last = result.length - 1; last > 0; last--) {
        const other = Math.floor(next() * (last + 1));
        [result[last], result[other]] = [result[other] as T, result[last] as T];
      }
      return result;
    },
    pick<T>(items: readonly T[], weightOf: (item: T) => number = () => 1) {
      const weights = items.map(weightOf);
      const total = weights.reduce((sum, weight) => sum + weight, 0);
      if (total === 0) return items[Math.floor(next() * items.length)] as T;
      let rest = next() * total;
      for (const [index, weight] of weights.entries()) {
        rest -= weight;
        if (rest < 0) return items[index] as T;
      }
      return items[weights.findLastIndex((weight) => weight > 0)] as T;
    },
    fork: (label) => createRandom(`${seed}/${label}`),
  };
}
