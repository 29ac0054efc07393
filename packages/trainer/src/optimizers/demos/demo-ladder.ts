import { type ProgramStep, stepsOf } from "@kit/autograd";
import { textAndImages } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { requireInteger } from "@kit/core/internal";
import { priceOf } from "@kit/models";
import { mean } from "../../scoring/intervals.js";
import { inputOf } from "../case-images.js";
import { CHARACTERS_PER_TOKEN, type Optimizer, type OptimizerContext, ownAttempts } from "../optimizer.js";
import { demoProposal, poolSizeOf } from "./demo-proposal.js";
import { type DemoSources, gatherDemoSources, stepsWithDemos } from "./demo-sources.js";
import { type LadderSupply, ladderPlan, type Outcome } from "./ladder-plan.js";

export interface DemoLadderOptions {
  /** Tells it from other optimisers of a run. Default `demos`. */
  name?: string;
  /** Try only the demos nearest to each input, or only fixed ones, which a provider can cache. Default: both. */
  only?: "nearest" | "fixed";
  /** The most characters of demos in one call. Default 120,000, which is about 30,000 tokens. */
  maxCharacters?: number;
}

const SAMPLED_DEMOS = 50;
/** What the two turns of a demo add to its text, and what an image weighs, in characters. */
const TURNS_CHARACTERS = 30;
const IMAGE_CHARACTERS = 8000;

/** The mean length of a step's demos. Instructions that place an input are repeated in each. */
function demoLength({ program }: OptimizerContext, { pool }: DemoSources, { parameters }: ProgramStep): number {
  const instructions = parameters.instructions.value;
  const lengths = pool.slice(0, SAMPLED_DEMOS).map(({ input, output, reasoning = "" }) => {
    const { text, images } = inputOf(program, input);
    return text.length + images.length * IMAGE_CHARACTERS + textAndImages(output).text.length + reasoning.length;
  });
  return mean(lengths) + TURNS_CHARACTERS + (/(?<!\\)\{\{/.test(instructions) ? instructions.length : 0);
}

/** The most demos that fit in a call, and that the budget can validate and test. */
async function mostShown(
  context: OptimizerContext,
  sources: readonly DemoSources[],
  maxCharacters: number,
): Promise<number> {
  let most = poolSizeOf(sources);
  let usdPerDemo = 0;
  for (const each of sources) {
    const step = Object.values(stepsOf(context.program)).find(({ paths }) => paths.demos === each.path) as ProgramStep;
    const length = demoLength(context, each, step);
    most = Math.min(most, Math.max(1, Math.floor(maxCharacters / length)));
    usdPerDemo +=
      (await priceOf(step.model))?.({ inputTokens: Math.ceil(length / CHARACTERS_PER_TOKEN), outputTokens: 0 }) ?? 0;
  }
  while (most > 1 && usdPerDemo > 0 && context.affords?.({ usdPerRow: most * usdPerDemo }) === false)
    most = Math.floor(most / 2);
  return most;
}

function outcomesOf(context: OptimizerContext, name: string): Outcome[] {
  const { attempts } = context;
  return ownAttempts(context, name).map((attempt) => {
    const before = attempts.slice(0, attempts.indexOf(attempt)).findLast(({ kept }) => kept);
    return { ...attempt, gain: (attempt.score ?? 0) - (before?.score ?? 0) };
  });
}

/**
 * Tries many demos, as a capable model can use them: the 8 nearest to each input, three times as many for as long as that
 * wins, and then all the rows that fit as one fixed set.
 *
 * @example
 * await optimize(triage, { data, metric, optimizers: [demoLadder({ only: "fixed" })] });
 */
export function demoLadder({ name = "demos", ...options }: DemoLadderOptions = {}): Optimizer {
  const { only, maxCharacters = 120_000 } = options;
  requireInteger("maxCharacters", maxCharacters);
  if (only !== undefined && only !== "nearest" && only !== "fixed") {
    throw new InputError("invalid_option", `The demos are "nearest" or "fixed", not "${only}".`);
  }
  // Gathering may cost calls, so it is done once for each run, and a run has one list of examples.
  const gathered = new WeakMap<OptimizerContext["examples"], { sources: DemoSources[]; supply: LadderSupply }>();

  async function gather(context: OptimizerContext) {
    const sources = await gatherDemoSources(context, {});
    const supply = {
      only,
      poolSize: poolSizeOf(sources),
      byMeaning: sources.some(({ canEmbed }) => canEmbed),
      mostShown: await mostShown(context, sources, maxCharacters),
      isGuided: context.attempts.some(({ kind, kept }) => kept && kind === "instructions"),
      scoreBefore: context.attempts.findLast(({ kept }) => kept)?.score ?? 0,
    };
    return { sources, supply };
  }

  return {
    kind: "demos",
    name,
    settings: { ladder: options },
    estimate: ({ program }) => ({
      proposals: stepsWithDemos(program).length === 0 ? 0 : only ? 2 : 3,
      calls: 0,
      inputTokens: 0,
      outputTokens: 0,
    }),
    async propose(context) {
      const { sources, supply } = gathered.get(context.examples) ?? (await gather(context));
      gathered.set(context.examples, { sources, supply });
      const plan = ladderPlan(outcomesOf(context, name), supply);
      return plan && demoProposal(plan, sources, {}, context.random);
    },
  };
}
