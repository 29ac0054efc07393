import type { Demo, Demos } from "@kit/autograd";
import type { Random } from "@kit/core";
import { classesOf } from "../../data/stratified-order.js";
import type { Proposal } from "../optimizer.js";
import type { DemoOptimizerOptions } from "./demo-options.js";
import type { DemoSources } from "./demo-sources.js";
import { type FixedPlan, isFixed, type Plan } from "./next-plan.js";
import { SAMPLERS } from "./samplers.js";

const FEWEST_FIXED = 4;

const newDemosOf = ({ labelled, bootstrapped }: DemoSources) => [...labelled, ...bootstrapped];

function drawFixed(sources: DemoSources, plan: FixedPlan, options: DemoOptimizerOptions, random: Random): Demo[] {
  const { raw, bootstrapped, sampler = "balanced" } = options;
  const weightOf = (demo: Demo) => sources.weights.get(demo) ?? 0;
  const draw = (pool: readonly Demo[], count: number) =>
    count > 0 ? (typeof sampler === "function" ? sampler : SAMPLERS[sampler])(pool, { count, weightOf, random }) : [];

  if ("count" in plan) return random.shuffle(draw(newDemosOf(sources), plan.count));
  if (raw === undefined && bootstrapped === undefined) {
    const labels = classesOf(newDemosOf(sources), (demo) => demo.output, random).length;
    return random.shuffle(draw(newDemosOf(sources), Math.min(Math.max(labels, FEWEST_FIXED), plan.most)));
  }
  const taught = draw(sources.bootstrapped, bootstrapped ?? 0);
  const others = sources.labelled.filter((demo) => !taught.some(({ exampleId }) => exampleId === demo.exampleId));
  return random.shuffle([...draw(others, raw ?? 0), ...taught]);
}

function demosFor(plan: Plan, sources: DemoSources, options: DemoOptimizerOptions, random: Random): Demos {
  if (isFixed(plan)) return { examples: [...sources.own, ...drawFixed(sources, plan, options, random)] };
  return { examples: sources.pool, ...(sources.canEmbed ? plan : { nearest: plan.nearest }), wordsVersion: 2 };
}

function summaryOf(plan: Plan, count: number): string {
  if (isFixed(plan)) return `${count} fixed demos`;
  return `the ${plan.nearest} nearest of ${count} demos${plan.by ? `, by ${plan.by}` : ""}`;
}

/** The most new demos that any step has to draw from. */
export const poolSizeOf = (sources: readonly DemoSources[]) =>
  Math.max(0, ...sources.map((each) => newDemosOf(each).length));

/** Gives every step the demos that the plan calls for. */
export function demoProposal(
  plan: Plan,
  sources: readonly DemoSources[],
  options: DemoOptimizerOptions,
  random: Random,
): Proposal {
  const values = sources.map((each) => {
    const demos = { ...demosFor(plan, each, options, random), ...(each.reasoning && { reasoning: true }) };
    return [each.path, demos] as const;
  });
  const count = Math.max(...values.map(([, demos]) => demos.examples.length));
  return { changes: Object.fromEntries(values), summary: summaryOf(plan, count) };
}
