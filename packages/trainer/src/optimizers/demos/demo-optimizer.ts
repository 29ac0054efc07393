import type { Demo, Demos } from "@kit/autograd";
import { InputError, type Random } from "@kit/core";
import { requireInteger } from "@kit/core/internal";
import { classesOf } from "../../data/stratified-order.js";
import { type Optimizer, type OptimizerContext, proposerOf } from "../optimizer.js";
import type { DemoOptimizerOptions } from "./demo-options.js";
import { type DemoSources, gatherDemoSources, stepsWithDemos } from "./demo-sources.js";
import { isFixed, nextPlan, type Plan } from "./next-plan.js";
import { SAMPLERS } from "./samplers.js";

const FEWEST_FIXED = 4;

const newDemosOf = ({ labelled, bootstrapped }: DemoSources) => [...labelled, ...bootstrapped];

function drawFixed(sources: DemoSources, most: number, options: DemoOptimizerOptions, random: Random): Demo[] {
  const { raw, bootstrapped, sampler = "balanced" } = options;
  const weightOf = (demo: Demo) => sources.weights.get(demo) ?? 0;
  const draw = (pool: readonly Demo[], count: number) =>
    count > 0 ? (typeof sampler === "function" ? sampler : SAMPLERS[sampler])(pool, { count, weightOf, random }) : [];

  if (raw === undefined && bootstrapped === undefined) {
    const labels = classesOf(newDemosOf(sources), (demo) => demo.output, random).length;
    return random.shuffle(draw(newDemosOf(sources), Math.min(Math.max(labels, FEWEST_FIXED), most)));
  }
  const taught = draw(sources.bootstrapped, bootstrapped ?? 0);
  const others = sources.labelled.filter((demo) => !taught.some(({ exampleId }) => exampleId === demo.exampleId));
  return random.shuffle([...draw(others, raw ?? 0), ...taught]);
}

function demosFor(plan: Plan, sources: DemoSources, options: DemoOptimizerOptions, random: Random): Demos {
  if (isFixed(plan)) return { examples: [...sources.own, ...drawFixed(sources, plan.most, options, random)] };
  return { examples: sources.pool, ...(sources.canEmbed ? plan : { nearest: plan.nearest }), wordsVersion: 2 };
}

function summaryOf(plan: Plan, count: number): string {
  if (isFixed(plan)) return `${count} fixed demos`;
  return `the ${plan.nearest} nearest of ${count} demos${plan.by ? `, by ${plan.by}` : ""}`;
}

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
      const { examples, attempts, random } = context;
      const earlier = attempts.filter((attempt) => proposerOf(attempt) === (context.name ?? name));
      const supply = largestSupply(context);
      if (nextPlan(options, earlier, supply) === undefined) return undefined;
      const sources = gathered.get(examples) ?? (await gatherDemoSources(context, { ...options, ...counts }));
      gathered.set(examples, sources);

      const poolSize = Math.max(0, ...sources.map((each) => newDemosOf(each).length));
      const plan = nextPlan(options, earlier, { ...supply, poolSize });
      if (plan === undefined || poolSize === 0) return undefined;
      const values = sources.map((each) => [each.path, demosFor(plan, each, options, random)] as const);
      const count = Math.max(...values.map(([, demos]) => demos.examples.length));
      return { changes: Object.fromEntries(values), summary: summaryOf(plan, count) };
    },
  };
}
