import { programGraph } from "@kit/autograd";
import type { Optimizer } from "../optimizers/optimizer.js";
import type { Strategy } from "../strategies/strategy.js";
import { optimizerContext } from "./optimizer-context.js";
import { TIE } from "./race.js";
import type { Search } from "./search.js";
import { tryProposal } from "./try-proposal.js";

/** `unusable`: there were proposals, but none worth scoring. `nothing`: there were none. */
export type StepOutcome = "gain" | "no gain" | "unusable" | "nothing";

/** One step: a lesson, then proposals from it until one wins. */
export async function takeStep(search: Search, optimizer: Optimizer, strategy: Strategy): Promise<StepOutcome> {
  const { kind } = optimizer;
  const guided = kind === "instructions";
  const lesson = guided ? await strategy.nextLesson(search) : { parent: search.best, seeds: [], gate: [] };
  if (guided && lesson.seeds.length === 0) return "nothing";

  const context = optimizerContext(search, lesson);
  const before = search.bestScore ?? 0;
  let outcome = "nothing" as StepOutcome;
  for (let left = guided ? strategy.proposals : 1; left > 0; left--) {
    const proposal = await optimizer.propose(context);
    if (!proposal) break;
    const kept = await tryProposal(search, proposal, { ...lesson, kind, racing: strategy.racing });
    if (context.paid && (kept || !search.graph)) {
      search.graph = programGraph(lesson.seeds.slice(0, 1), {
        gradients: await context.paid,
        program: context.program,
      });
    }
    if (kept) return (search.bestScore ?? 0) > before + TIE ? "gain" : "no gain";
    outcome = proposal.fault && outcome !== "no gain" ? "unusable" : "no gain";
  }
  return outcome;
}
