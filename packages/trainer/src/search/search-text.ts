import { backward } from "@kit/autograd";
import { excerpt } from "@kit/core";
import { type Model, ModelError, specOf } from "@kit/models";
import { plus, times } from "../budget/cost.js";
import type { Entrant } from "./entrant.js";
import { findFailures } from "./find-failures.js";
import { pickParent } from "./pick-parent.js";
import { race } from "./race.js";
import { rewriteText, textParameters } from "./rewrite-text.js";
import type { Search } from "./search.js";

/** Steps in a row without a gain, and without even a proposal worth scoring, after which the search ends. */
const PATIENCE = 6;
const UNUSABLE_PATIENCE = 2;

interface TextSearch {
  search: Search;
  model: Model;
  /** Only descendants of the best demos: a rewrite of anything else would start behind. */
  entrants: Entrant[];
  shown: Set<string>;
}

/** One step of textual gradient descent: failures, backward, a rewrite of one parameter, a race. */
async function takeStep({ search, model, entrants, shown }: TextSearch, step: number, stalledSteps: number) {
  const { meter, random, concurrency, signal } = search.context;
  const parent = pickParent(entrants, search.val, random.fork(`parent ${step}`));
  const seeds = await findFailures(search, parent, entrants, shown);
  if (seeds.length === 0) return "nothing to learn";

  const critique = { calls: parent.rowCost.calls * seeds.length + 1, usd: 0 };
  search.requireBudget(plus(critique, times(parent.rowCost, search.val.length)));
  const all = await backward(seeds, { model: meter.open("critic").wrap(model), concurrency, signal });
  const blamed = textParameters(parent.program).filter(([, parameter]) => all.of(parameter).length > 0);
  const [path, parameter] = blamed[step % blamed.length] ?? [];
  if (path === undefined || !parameter) return "nothing to learn";

  const gradients = all.of(parameter);
  const proposal = await rewriteText(search, model, { parent, path, parameter, gradients, seeds, stalledSteps });
  if (!proposal) return "unusable";
  const before = search.best.score(search.val);
  const { challenger } = await race(search, parent, {
    kind: "instructions",
    summary: `a rewrite of ${path}${proposal.method && `: ${excerpt(proposal.method, 60)}`}`,
    changes: { [path]: proposal.value },
    feedback: gradients.map(({ text }) => text),
  });
  entrants.push(challenger);
  return search.best.score(search.val) > before ? "gain" : "no gain";
}

/** Rewrites the program's prompts until that stops paying. */
export async function searchText(search: Search): Promise<void> {
  const { optimizerModel: model } = search.context;
  if (!textParameters(search.best.program).some(([, { trainable }]) => trainable)) return;
  if (!model) return search.warn("The instructions were not trained. Give an optimizerModel to rewrite them.");

  const state: TextSearch = { search, model, entrants: [search.best], shown: new Set() };
  for (let step = 0, stalled = 0, unusable = 0; stalled < PATIENCE && search.bestScore !== 1; step++) {
    const outcome = await takeStep(state, step, stalled).catch((error: unknown) => {
      if (!(error instanceof ModelError && error.code === "prompt_too_long")) throw error;
      search.warn(`A request was too long for the optimiser model. ${error.message}`);
      return "unusable";
    });
    stalled = outcome === "gain" ? 0 : stalled + 1;
    unusable = outcome === "unusable" ? unusable + 1 : 0;
    if (unusable >= UNUSABLE_PATIENCE) {
      return search.warn(`${specOf(model)} wrote no usable instructions. A stronger optimiser model may.`);
    }
  }
}
