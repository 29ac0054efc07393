import type { Program } from "@kit/autograd";
import { toText } from "@kit/core/internal";
import { priceOf } from "@kit/models";
import type { Budget } from "../budget/ledger.js";
import { EMBEDDING_BATCH } from "../budget/meter.js";
import { labelTaskOf } from "../labels/label-task.js";
import { requireScorable } from "../labels/score-answers.js";
import { CAVEAT, type DryRun, dryRun } from "../optimize/dry-run.js";
import type { OutputOf } from "../optimize/options.js";
import { isDefault } from "../optimize/plan-budget.js";
import { CHARACTERS_PER_TOKEN } from "../optimizers/optimizer.js";
import { sum } from "../scoring/intervals.js";
import { testPower } from "../scoring/power.js";
import type { ChoiceOptions } from "./choice.js";
import { noLabels } from "./classifier-choice.js";
import { type ChoiceSettings, CLASSIFIER, resolveChoice } from "./resolve-choice.js";

/** A rough estimate of a choice that uses its whole budget. */
export interface ChoiceDryRun extends DryRun {
  /** Each model's part of it, and the classifier's. Cascades take no further call. */
  choices: { name: string; calls: number; usd: number | null }[];
}

const total = (parts: readonly (number | null)[]) => (parts.includes(null) ? null : sum(parts as number[]));

/** The classifier's calls, which are all for embeddings. It is left out where it doesn't suit the task. */
async function classifierPart({ shape, splits, programs }: ChoiceSettings, options: ChoiceOptions) {
  const task = options.classifier === false ? undefined : labelTaskOf(shape, splits.train);
  try {
    if (!task) throw noLabels();
    await requireScorable(options.metric, splits.train, (await task.answersOf(splits.train)).examples);
  } catch (error) {
    if (options.classifier ?? programs.length === 0) throw error;
    return [];
  }
  if (!options.embeddingModel) return [{ name: CLASSIFIER, calls: 0, usd: 0 }];
  const { train, val, test } = splits;
  const characters = sum([...train, ...val, ...test].map((row) => toText(task.exampleOf(row).input).length));
  const usage = { inputTokens: Math.ceil(characters / CHARACTERS_PER_TOKEN), outputTokens: 0 };
  const usd = (await priceOf(options.embeddingModel))?.(usage) ?? null;
  return [{ name: CLASSIFIER, calls: Math.ceil(train.length / EMBEDDING_BATCH) + val.length + test.length, usd }];
}

/** Each program's estimate for its share of the budget. Calls are shared evenly, and money by what the models cost. */
async function modelParts(programs: readonly Program[], options: ChoiceOptions): Promise<DryRun[]> {
  const { calls, usd, seconds } = options.budget ?? {};
  async function estimate(budgetOf: (index: number) => Budget): Promise<DryRun[]> {
    const plans = [];
    for (const [index, program] of programs.entries()) {
      // The labels are the same for every program, so they are checked once.
      const doubtfulLabels = index === 0 && options.doubtfulLabels;
      plans.push(await dryRun(program, { ...options, doubtfulLabels, budget: budgetOf(index) }));
    }
    return plans;
  }
  const costs = usd === undefined ? [] : (await estimate(() => ({}))).map((plan) => plan.usd ?? 0);
  return estimate((index) => ({
    calls: calls && Math.max(1, Math.floor(calls / programs.length)),
    usd: usd && usd * (costs[index] ? costs[index] / sum(costs) : 1),
    seconds,
  }));
}

/** Estimates what `chooseProgram` would do with the same arguments, without a model call or a file. */
export function dryRunChoice<P extends Program, I, T>(
  programs: readonly P[],
  options: ChoiceOptions<I, OutputOf<P>, T>,
): Promise<ChoiceDryRun>;
export async function dryRunChoice(programs: readonly Program[], options: ChoiceOptions): Promise<ChoiceDryRun> {
  const settings = resolveChoice(programs, options);
  const { splits, objective } = settings;
  const plans = await modelParts(programs, options);
  const choices = [
    ...plans.map(({ calls, usd }, index) => ({ name: settings.programs[index]?.name as string, calls, usd })),
    ...(await classifierPart(settings, options)),
  ];
  const fewest = (split: "val" | "test") => Math.min(splits[split].length, ...plans.map((plan) => plan.splits[split]));
  const defaultBudget = plans.length > 0 && isDefault(options.budget ?? {});
  return {
    splits: { train: splits.train.length, val: fewest("val"), test: fewest("test") },
    budget: defaultBudget ? { calls: sum(plans.map(({ budget }) => budget.calls ?? 0)) } : { ...options.budget },
    defaultBudget,
    candidates: sum(plans.map(({ candidates }) => candidates)),
    calls: sum(choices.map(({ calls }) => calls)),
    usd: total(choices.map(({ usd }) => usd)),
    choices,
    baselines: plans[0]?.baselines ?? (options.baselines === false ? [] : ["majority", CLASSIFIER]),
    caveat: plans.length > 0 ? CAVEAT : "No language model is called.",
    power: testPower(objective, splits.test.slice(0, fewest("test"))),
    warnings: [...new Set([...settings.warnings, ...plans.flatMap(({ warnings }) => warnings)])],
  };
}
