import type { Demo } from "@kit/autograd";
import type { Random } from "@kit/core";
import { classesOf } from "../../splits/stratified-order.js";

const [FEWEST, MOST] = [4, 12];

/** A few demos that take the answers in turn: one of each where there are few enough, and at least four. */
export function balancedSample(pool: readonly Demo[], random: Random): Demo[] {
  const classes = classesOf(pool, (demo) => demo.output, random);
  const inTurn = classes
    .flatMap((members) => members.map((demo, turn) => ({ demo, turn })))
    .sort((a, b) => a.turn - b.turn);
  const size = Math.min(Math.max(classes.length, FEWEST), MOST);
  return random.shuffle(inTurn.slice(0, size).map(({ demo }) => demo));
}
