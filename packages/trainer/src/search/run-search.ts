import { BackwardError } from "@kit/autograd";
import { KitError } from "@kit/core";
import { plus, times } from "../budget/cost.js";
import type { Ledger } from "../budget/ledger.js";
import { BudgetSpent } from "../budget/wallet.js";
import { nameOf, needsGradients, type Optimizer, proposerOf } from "../optimizers/optimizer.js";
import { sum } from "../scoring/intervals.js";
import { NoFeedback, type OptimizerServices } from "./optimizer-context.js";
import { TIE } from "./race.js";
import type { Search } from "./search.js";
import { type StepOutcome, type StepRules, takeStep } from "./take-step.js";

/**
 * The budget could pay for no more; further steps stopped helping, or could show no more gain; every validation row passes; `targetScore` was
 * reached; or `maxSteps` were taken.
 */
export type StopReason = "budget" | "stalled" | "perfect" | "target" | "steps";

export interface SearchPlan extends StepRules {
  /** They run one after the other. The optimisers of one phase take turns. */
  phases: readonly (readonly Optimizer[])[];
  patience: number;
  maxSteps: number;
  targetScore: number;
}

/** Steps in a row without even a proposal worth scoring, after which an optimiser is given up. */
const UNUSABLE_PATIENCE = 2;
/** A phase may always take this many steps before it has to leave half of the budget to the next. */
const SURE_STEPS = 2;
const MOST_WRONG_AT_CEILING = 5;
const CEILING = 0.95;
/** The first candidate is the cheapest and the likeliest to gain, so it takes a higher score to go without it. */
const CEILING_AT_START = 0.97;

/** An optimiser, with how many of its latest steps brought no gain, and how many brought nothing usable. */
interface Turn {
  optimizer: Optimizer;
  stalled: number;
  unusable: number;
}

/** Turns the failures that end only a step, or only an optimiser, into warnings. Any other is thrown again. */
function outcomeOfFailure(search: Search, thrown: unknown): StepOutcome | "impossible" {
  const error = thrown instanceof BackwardError ? thrown.cause : thrown;
  if (error instanceof KitError && error.code === "prompt_too_long") {
    search.warn(`A request was too long for the critic or the optimiser. ${error.message}`);
    return "unusable";
  }
  if (error instanceof NoFeedback) return "unusable";
  if (error instanceof KitError && error.code === "no_optimizer_model") {
    search.warn(error.message);
    return "impossible";
  }
  throw thrown;
}

/** Names the fault of an optimiser that proposed only what couldn't be scored. */
function warnIfNeverUsable(search: Search, optimizer: Optimizer): void {
  const own = search.attempts.filter((attempt) => proposerOf(attempt) === nameOf(optimizer));
  if (own.length === 0 || own.some(({ rows, reason }) => rows > 0 || reason === "no better on its batch")) return;
  const who = nameOf(optimizer) === optimizer.kind ? "model" : `"${nameOf(optimizer)}"`;
  search.warn(
    `The optimiser ${who} wrote no usable ${optimizer.kind}. The last was dropped because ${own.at(-1)?.reason}.`,
  );
}

/** Takes a step, and says whether the optimiser deserves another. */
async function takeTurn(search: Search, turn: Turn, plan: SearchPlan, services: OptimizerServices): Promise<boolean> {
  const { optimizer } = turn;
  search.beginStage(optimizer.kind);
  const outcome = await takeStep(search, optimizer, plan, services).catch((error) => outcomeOfFailure(search, error));

  turn.stalled = outcome === "gain" ? 0 : turn.stalled + 1;
  turn.unusable = outcome === "unusable" ? turn.unusable + 1 : 0;
  if (turn.unusable >= UNUSABLE_PATIENCE) {
    warnIfNeverUsable(search, optimizer);
    return false;
  }
  const finished = outcome === "impossible" || (outcome === "nothing" && !needsGradients(optimizer));
  return !finished && turn.stalled < plan.patience;
}

/**
 * Whether so little is left to gain that the validation rows could not show it. Even a candidate that mended five wrong
 * rows and broke none could have done so by luck, more often than one time in twenty. A row that is half right counts half.
 */
function isAtCeiling({ best, bestScore = 0, val, attempts }: Search): boolean {
  const wrong = sum(best.scores(val).map((score) => 1 - score));
  return wrong <= MOST_WRONG_AT_CEILING + TIE && bestScore >= (attempts.length > 1 ? CEILING : CEILING_AT_START) - TIE;
}

function goalReached(search: Search, { targetScore, isFrugal }: SearchPlan): StopReason | undefined {
  const { best, bestScore = 0, val } = search;
  if (bestScore < targetScore) return isFrugal && targetScore === 1 && isAtCeiling(search) ? "stalled" : undefined;
  return best.meanScore(val) === 1 ? "perfect" : "target";
}

/** Runs the phases until there is a reason to stop. */
export async function runSearch(
  search: Search,
  plan: SearchPlan,
  services: OptimizerServices,
  ledger: Ledger,
): Promise<StopReason> {
  let steps = 0;
  try {
    for (const [index, optimizers] of plan.phases.entries()) {
      const opening = { spent: ledger.spent, steps };
      const hasHadHalf = () =>
        index < plan.phases.length - 1 &&
        steps - opening.steps >= SURE_STEPS &&
        !ledger.affords(plus(ledger.spent, times(opening.spent, -1)));
      const queue = optimizers.map((optimizer): Turn => ({ optimizer, stalled: 0, unusable: 0 }));
      for (let turn = queue.shift(); turn && !hasHadHalf(); turn = queue.shift()) {
        const reason = goalReached(search, plan) ?? (steps >= plan.maxSteps ? "steps" : undefined);
        if (reason) return reason;
        const attempts = search.attempts.length;
        if (await takeTurn(search, turn, plan, services)) queue.push(turn);
        // The default search asks several optimisers that have nothing to propose.
        if (!plan.isFrugal || search.attempts.length > attempts) steps++;
      }
    }
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
    return goalReached(search, plan) ?? "budget";
  }
  return goalReached(search, plan) ?? "stalled";
}
