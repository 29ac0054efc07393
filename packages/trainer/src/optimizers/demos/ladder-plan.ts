// The order in which a ladder tries counts of demos. It climbs while more demos win, and steps down when they overflow.
import { type Earlier, type Plan, shownIn } from "./next-plan.js";

export interface LadderSupply {
  poolSize: number;
  /** Whether an embedding model is at hand. */
  byMeaning: boolean;
  /** The most demos that one call may be shown, for their length and their cost. */
  mostShown: number;
  /** Whether new instructions have won already. The model then follows a prompt, and a handful of demos would add little. */
  isGuided: boolean;
  /** The best validation score before any demos were tried. */
  scoreBefore: number;
  only?: "nearest" | "fixed";
}

/** What came of a plan, with how much it added to the best score before it. */
export type Outcome = Earlier[number] & { gain: number };
/** Yields each plan, and is told what came of it. */
type Climb<Result = void> = Generator<Plan, Result, Outcome>;

const FIRST_NEAREST = 8;
const FEW_NEAREST = [3, 1];
const GROWTH = 3;
const FEW_FIXED = 12;
/** Beside a guide, a rung must gain this much before the next, dearer one is worth a try. */
const PROMISING_GAIN = 0.05;
const GOOD_GUIDE_SCORE = 0.85;

/** Returns the smallest count that overflowed the model's context, if one did. */
function* nearestRungs({ poolSize, byMeaning, mostShown, isGuided }: LadderSupply): Climb<number | undefined> {
  const most = Math.min(mostShown, Math.floor(poolSize / 2));
  const first = Math.min(FIRST_NEAREST, most);
  if (first < 1) return undefined;
  let plan: Plan = { nearest: first };
  let outcome = yield plan;
  // Neither way is better as a rule: a question's kind lies in its wording, and a ticket's topic in its meaning.
  if (byMeaning && !outcome.tooLong) {
    const byItsMeaning = yield { nearest: first, by: "meaning" };
    if (byItsMeaning.kept) plan = { nearest: first, by: "meaning" };
    if (byItsMeaning.kept) outcome = byItsMeaning;
  }

  let count = first;
  while (outcome.kept && (!isGuided || outcome.gain >= PROMISING_GAIN) && count * GROWTH <= most) {
    count *= GROWTH;
    outcome = yield { ...plan, nearest: count };
  }
  const overflow = outcome.tooLong ? count : undefined;
  if (count > first || outcome.kept || (isGuided && !overflow)) return overflow;
  for (const few of FEW_NEAREST.filter((each) => each < first)) {
    if ((yield { ...plan, nearest: few }).kept) break;
  }
  return overflow;
}

function* fixedRungs({ poolSize, mostShown, isGuided, only }: LadderSupply, overflow?: number): Climb {
  let count = Math.min(poolSize, mostShown, Math.floor((overflow ?? Number.POSITIVE_INFINITY) / 2));
  while (count >= 1) {
    const outcome = yield { count };
    if (!outcome.tooLong) break;
    count = Math.floor(Math.min(count, shownIn(outcome)) / GROWTH);
  }
  if (count > 2 * FEW_FIXED && (only || !isGuided))
    yield { count: Math.max(FEW_FIXED, Math.floor(count / GROWTH ** 2)) };
}

function* rungs(supply: LadderSupply): Climb {
  const overflow = supply.only === "fixed" ? undefined : yield* nearestRungs(supply);
  // A guide that gets most rows right already holds what a fixed set would teach, in far fewer tokens.
  const isNeedless = supply.isGuided && supply.scoreBefore >= GOOD_GUIDE_SCORE && supply.only === undefined;
  if (supply.only !== "nearest" && !isNeedless) yield* fixedRungs(supply, overflow);
}

/** The demos to try after those of the `earlier` attempts, if any are left. */
export function ladderPlan(earlier: readonly Outcome[], supply: LadderSupply): Plan | undefined {
  const climb = rungs(supply);
  let next = climb.next();
  for (const outcome of earlier) next = climb.next(outcome);
  return next.done ? undefined : next.value;
}
