import { programGraph } from "@kit/autograd";
import { untilStopped } from "@kit/core/internal";
import { nameOf, needsGradients, type Optimizer, type Proposal } from "../optimizers/optimizer.js";
import { type OptimizerServices, optimizerContext } from "./optimizer-context.js";
import { TIE } from "./race.js";
import type { Search } from "./search.js";
import type { StepInput, Strategy } from "./strategies/strategy.js";
import { type Trial, tryProposal } from "./try-proposal.js";

/** `unusable`: there were proposals, but none worth scoring. `nothing`: there were none. */
export type StepOutcome = "gain" | "no gain" | "unusable" | "nothing";

export interface StepRules extends Pick<Trial, "accept" | "isFrugal"> {
  strategy: Strategy;
}

/** One step of the search: it finds what to learn from, and then tries the optimiser's proposals until one wins. */
export async function takeStep(
  search: Search,
  optimizer: Optimizer,
  { strategy, accept, isFrugal }: StepRules,
  services: OptimizerServices,
): Promise<StepOutcome> {
  const learnsFromFailures = needsGradients(optimizer);
  const input: StepInput = learnsFromFailures
    ? await strategy.nextInput(search)
    : { parent: search.best, seeds: [], batch: [] };
  if (learnsFromFailures && input.seeds.length === 0) return "nothing";

  const { context, paidGradients, seedsRead } = optimizerContext(search, nameOf(optimizer), input, services);
  const { signal } = services;
  const stoppable = accept && ((proposal: Proposal) => untilStopped(() => accept(proposal), { signal }));
  const trial = {
    optimizer,
    parent: input.parent,
    batch: input.batch,
    stopsEarly: strategy.stopsEarly,
    accept: stoppable,
    isFrugal,
    isPatient: isFrugal && optimizer.kind === "instructions" && !learnsFromFailures,
  };
  const scoreBefore = search.bestScore ?? 0;
  let outcome = "nothing" as StepOutcome;
  for (let left = learnsFromFailures ? strategy.proposals : 1; left > 0; left--) {
    const proposal = await untilStopped(() => optimizer.propose(context), { signal });
    if (!proposal) break;
    const tried = await tryProposal(search, proposal, trial);
    const gradients = await paidGradients();
    if (gradients && (tried === "kept" || !search.graph)) {
      search.keepGraph(programGraph(seedsRead().slice(0, 1), { gradients, program: context.program }));
    }
    if (tried === "kept") return (search.bestScore ?? 0) > scoreBefore + TIE ? "gain" : "no gain";
    outcome = tried === "unusable" && outcome !== "no gain" ? "unusable" : "no gain";
  }
  return outcome;
}
