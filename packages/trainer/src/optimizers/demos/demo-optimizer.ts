import { InputError } from "@kit/core";
import { requireInteger } from "@kit/core/internal";
import { type Optimizer, type OptimizerContext, ownAttempts } from "../optimizer.js";
import type { DemoOptimizerOptions } from "./demo-options.js";
import { demoProposal, poolSizeOf } from "./demo-proposal.js";
import { type DemoSources, gatherDemoSources, stepsWithDemos } from "./demo-sources.js";
import { nextPlan } from "./next-plan.js";
import { SAMPLERS } from "./samplers.js";

/** The supply of demos before any were gathered, at its largest. */
const largestSupply = ({ program }: Pick<OptimizerContext, "program">) => ({
  poolSize: Number.POSITIVE_INFINITY,
  byMeaning: stepsWithDemos(program).some(({ embeddingModel }) => embeddingModel),
});

/** Picks the solved examples that each generator or agent is shown, from the training rows. */
export function demoOptimizer({ name = "demos", ...options }: DemoOptimizerOptions = {}): Optimizer {
  for (const option of ["nearest", "raw", "bootstrapped", "draws", "rows"] as const) {
    requireInteger(option, options[option] ?? 0, 0);
  }
  const { sampler = "balanced" } = options;
  if (typeof sampler !== "function" && !Object.hasOwn(SAMPLERS, sampler)) {
    throw new InputError("invalid_option", `The sampler is "balanced", "random" or a function, not "${sampler}".`);
  }
  // Nearest demos need a pool, even when no fixed ones are wanted.
  const counts = options.nearest
    ? { raw: options.raw || undefined, bootstrapped: options.bootstrapped || undefined }
    : {};
  // Gathering may cost calls, so it is done once for each run, and a run has one list of examples.
  const gathered = new WeakMap<OptimizerContext["examples"], DemoSources[]>();

  return {
    kind: "demos",
    name,
    settings: options,
    estimate(run) {
      const losses: { kept: boolean }[] = [];
      while (nextPlan(options, losses, largestSupply(run))) losses.push({ kept: false });
      const proposals = stepsWithDemos(run.program).length > 0 ? losses.length : 0;
      return { proposals, calls: 0, inputTokens: 0, outputTokens: 0 };
    },
    async propose(context) {
      const { examples, random } = context;
      const earlier = ownAttempts(context, name);
      const supply = largestSupply(context);
      if (nextPlan(options, earlier, supply) === undefined) return undefined;
      const sources = gathered.get(examples) ?? (await gatherDemoSources(context, { ...options, ...counts }));
      gathered.set(examples, sources);

      const poolSize = poolSizeOf(sources);
      const plan = nextPlan(options, earlier, { ...supply, poolSize });
      if (plan === undefined || poolSize === 0) return undefined;
      return demoProposal(plan, sources, options, random);
    },
  };
}
