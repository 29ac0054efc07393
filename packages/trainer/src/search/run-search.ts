import { BackwardError } from "@kit/autograd";
import { KitError } from "@kit/core";
import { plus, times } from "../budget/cost.js";
import { BudgetSpent } from "../budget/ledger.js";
import type { StopReason } from "../optimize/result.js";
import type { Optimizer } from "../optimizers/optimizer.js";
import type { Strategy } from "../strategies/strategy.js";
import type { Search } from "./search.js";
import { type StepOutcome, takeStep } from "./take-step.js";

export interface SearchPlan {
  /** One after the other. The optimisers of a phase take turns. */
  phases: readonly (readonly Optimizer[])[];
  strategy: Strategy;
  patience: number;
  maxSteps: number;
  targetScore: number;
}

/** Steps in a row without even a proposal worth scoring, after which an optimiser is given up. */
const UNUSABLE_PATIENCE = 2;
/** A phase may always take this many steps before it has to leave half of the budget to the next. */
const SURE_STEPS = 2;

interface Turn {
  optimizer: Optimizer;
  stalled: number;
  unusable: number;
}

/** Takes a step, and says whether the optimiser deserves another. */
async function takeTurn(search: Search, turn: Turn, { strategy, patience }: SearchPlan): Promise<boolean> {
  const { optimizer } = turn;
  search.stage = optimizer.kind;
  const outcome = await takeStep(search, optimizer, strategy).catch((thrown: unknown): StepOutcome | "impossible" => {
    const error = thrown instanceof BackwardError ? thrown.cause : thrown;
    if (!(error instanceof KitError && ["prompt_too_long", "no_optimizer_model"].includes(error.code))) throw thrown;
    search.warn(
      error.code === "prompt_too_long"
        ? `A request was too long for the critic or the optimiser. ${error.message}`
        : error.message,
    );
    return error.code === "prompt_too_long" ? "no gain" : "impossible";
  });

  turn.stalled = outcome === "gain" ? 0 : turn.stalled + 1;
  turn.unusable = outcome === "unusable" ? turn.unusable + 1 : 0;
  if (turn.unusable >= UNUSABLE_PATIENCE) {
    search.warn(`The optimiser model wrote no usable ${optimizer.kind}. A stronger one may.`);
    return false;
  }
  const finished = outcome === "impossible" || (outcome === "nothing" && optimizer.kind === "demos");
  return !finished && turn.stalled < patience;
}

function reached({ bestScore = 0 }: Search, { targetScore }: SearchPlan): StopReason | undefined {
  return bestScore === 1 ? "perfect" : bestScore >= targetScore ? "target" : undefined;
}

/** Runs the phases until there is a reason to stop. */
export async function runSearch(search: Search, plan: SearchPlan): Promise<StopReason> {
  const { ledger } = search.context;
  let steps = 0;
  try {
    for (const [index, optimizers] of plan.phases.entries()) {
      const [opening, firstStep] = [ledger.spent, steps];
      const hasHadHalf = () =>
        index < plan.phases.length - 1 &&
        steps - firstStep >= SURE_STEPS &&
        !ledger.affords(plus(ledger.spent, times(opening, -1)));
      const queue = optimizers.map((optimizer): Turn => ({ optimizer, stalled: 0, unusable: 0 }));
      for (let turn = queue.shift(); turn && !hasHadHalf(); turn = queue.shift()) {
        const reason = reached(search, plan) ?? (steps++ >= plan.maxSteps ? "steps" : undefined);
        if (reason) return reason;
        if (await takeTurn(search, turn, plan)) queue.push(turn);
      }
    }
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
    return reached(search, plan) ?? "budget";
  }
  return reached(search, plan) ?? "stalled";
}
