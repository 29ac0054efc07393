import { type Gradient, isGenerator, type Parameter, type Program, type Seed } from "@kit/autograd";
import { toText } from "@kit/core";
import { jsonInstructions } from "@kit/dataclass";
import type { Model } from "@kit/models";
import { plus, times } from "../budget/cost.js";
import { optimizerPrompt, type TextBrief } from "../optimizers/text/optimizer-prompt.js";
import { type Proposal, readProposal } from "../optimizers/text/read-proposal.js";
import type { Entrant } from "./entrant.js";
import type { Search } from "./search.js";

export interface Rewrite {
  parent: Entrant;
  path: string;
  parameter: Parameter<string>;
  gradients: readonly Gradient[];
  seeds: readonly Seed[];
  stalledSteps: number;
}

const ATTEMPTS = 2;

export function textParameters({ parameters }: Program): [string, Parameter<string>][] {
  return Object.entries(parameters).filter(
    (entry): entry is [string, Parameter<string>] => entry[1].kind === "prompt" && typeof entry[1].value === "string",
  );
}

function briefFor(search: Search, { parent, path, parameter, gradients, seeds, stalledSteps }: Rewrite): TextBrief {
  const { program } = parent;
  const output = isGenerator(program) ? program.definition.output : undefined;
  const earlier = search.records.flatMap(({ changes, ...record }) => {
    const value = changes[path];
    return typeof value === "string" && value && value !== parameter.value ? [{ ...record, value }] : [];
  });
  return {
    role: parameter.role,
    value: parameter.value,
    others: textParameters(program).flatMap(([other, { value }]) => (other === path ? [] : [{ path: other, value }])),
    format: output && jsonInstructions(output),
    cases: gradients.map((gradient) => ({
      ...gradient,
      verdict: seeds.find(({ exampleId }) => exampleId === gradient.exampleId)?.feedback,
    })),
    history: earlier
      .filter(({ kept }) => kept)
      .slice(-3)
      .map(({ value, score = 0 }) => ({ value, score: score.toFixed(2) })),
    failed: earlier.flatMap(({ value, reason }) => (reason ? [{ value, reason }] : [])).slice(-5),
    stalledSteps,
    maxLength: Math.max(4000, 2 * String(search.start.program.parameters[path]?.value).length),
  };
}

/** Asks the optimiser for a better text. A proposal that isn't worth scoring is recorded, and it is asked once more. */
export async function rewriteText(search: Search, model: Model, rewrite: Rewrite): Promise<Proposal | undefined> {
  const { meter, signal } = search.context;
  const { parent, path, parameter } = rewrite;
  const trainingTexts = [...parent.trainingRuns.keys()].map(({ input }) => toText(input));

  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    search.requireBudget(plus({ calls: 1, usd: 0 }, times(parent.rowCost, search.val.length)));
    const brief = briefFor(search, rewrite);
    const optimizer = meter.open("optimizer").wrap(model);
    const reply = await optimizer.generate(optimizerPrompt(brief), { sample: search.records.length, signal });
    const tried = search.records
      .filter((record) => record.parent === parent.id)
      .map(({ changes }) => toText(changes[path]));
    const proposal = readProposal(reply, { parameter, maxLength: brief.maxLength, tried, trainingTexts });
    if (!proposal.fault) return proposal;
    search.record({
      kind: "instructions",
      summary: `a rewrite of ${path}`,
      parent: parent.id,
      changes: { [path]: proposal.value },
      rows: 0,
      kept: false,
      reason: proposal.fault,
    });
  }
  return undefined;
}
