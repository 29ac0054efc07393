import { type Program, stepsOf } from "@kit/autograd";
import { mainModelOf } from "@kit/autograd/internal";
import { createRandom, InputError } from "@kit/core";
import { requireInteger } from "@kit/core/internal";
import type { Model } from "@kit/models";
import { type Row, toRows } from "../data/example.js";
import { type Splits, splitRows } from "../data/split-rows.js";
import { DEFAULT_CONCURRENCY } from "../evaluation/evaluate.js";
import { demoOptimizer } from "../optimizers/demos/demo-optimizer.js";
import { textParameters } from "../optimizers/text/text-brief.js";
import { textOptimizer } from "../optimizers/text/text-optimizer.js";
import { type FullObjective, objectiveOf } from "../scoring/objective.js";
import type { HelperModels } from "../search/optimizer-context.js";
import type { SearchPlan } from "../search/run-search.js";
import { constrainedStrategy, randomStrategy } from "../search/strategies/batch-strategies.js";
import { paretoStrategy } from "../search/strategies/pareto-strategy.js";
import type { StepSizes } from "../search/strategies/strategy.js";
import type { OptimizeOptions } from "./options.js";

/** The options of `optimize`, checked and with their defaults filled in. */
export interface RunSettings {
  splits: Splits;
  mustPass: readonly Row[];
  objective: FullObjective;
  /** `task` is the program's own model, where it has just one. */
  models: HelperModels & { task?: Model };
  plan: SearchPlan;
  seed: number;
  concurrency: number;
  /** What the user should hear before anything is spent. */
  warnings: string[];
}

const STRATEGIES = { pareto: paretoStrategy, random: randomStrategy, constrained: constrainedStrategy };
const FEWEST = { proposals: 1, batchRows: 1, wrongRows: 1, rightRows: 0 };

function oneOf<T extends string>(name: string, value: T, choices: readonly string[]): T {
  if (choices.includes(value)) return value;
  throw new InputError("invalid_option", `There is no ${name} "${value}". Use one of: ${choices.join(", ")}.`);
}

function checkedSizes(sizes: StepSizes = {}): StepSizes {
  for (const [name, size] of Object.entries(sizes)) {
    const fewest = FEWEST[oneOf("perStep option", name as keyof StepSizes, Object.keys(FEWEST))];
    if (size !== undefined) requireInteger(`perStep.${name}`, size, fewest);
  }
  return sizes;
}

function searchPlan(program: Program, options: OptimizeOptions): SearchPlan {
  const {
    strategy = "pareto",
    order = "sequential",
    patience = 6,
    maxSteps = Number.POSITIVE_INFINITY,
    targetScore = 1,
  } = options;
  if (!(targetScore > 0 && targetScore <= 1)) {
    throw new InputError("invalid_option", `targetScore lies above 0 and up to 1, not at ${targetScore}.`);
  }
  const hasText = textParameters(program).some(([, { trainable }]) => trainable);
  const { optimizers = hasText ? [demoOptimizer(), textOptimizer()] : [demoOptimizer()] } = options;
  const takeTurns = oneOf("order", order, ["sequential", "mix"]) === "mix";
  return {
    phases: takeTurns ? [optimizers] : optimizers.map((optimizer) => [optimizer]),
    strategy: STRATEGIES[oneOf("strategy", strategy, Object.keys(STRATEGIES))](checkedSizes(options.perStep)),
    accept: options.accept,
    patience: requireInteger("patience", patience),
    maxSteps: requireInteger("maxSteps", maxSteps, 0),
    targetScore,
  };
}

function modelsOf(
  program: Program,
  { optimizerModel, criticModel, teacherModel, remote }: OptimizeOptions,
): RunSettings["models"] {
  const task = mainModelOf(program);
  const optimizer = remote ? remote.model(optimizerModel) : (optimizerModel ?? task);
  const critic = criticModel ? (remote?.model(criticModel) ?? criticModel) : optimizer;
  return { task, optimizer, critic, teacher: teacherModel };
}

/** Checks the options, fills in their defaults and splits the rows. It calls no model and writes nothing. */
export function resolveOptions(program: Program, options: OptimizeOptions): RunSettings {
  const { seed = 0, toInput, metric } = options;
  if (typeof metric !== "function") throw new InputError("invalid_option", "optimize needs a metric.");
  if (!Object.values(program?.parameters ?? {}).some(({ trainable }) => trainable)) {
    throw new InputError(
      "invalid_option",
      "The program has nothing to train. Give a generator, or a component of some.",
    );
  }

  const warnings: string[] = [];
  const paysToEmbed = Object.values(stepsOf(program)).some(
    ({ embeddingModel, parameters }) =>
      parameters.demos.trainable && embeddingModel && embeddingModel.price?.input !== 0,
  );
  if (options.budget?.usd !== undefined && paysToEmbed) {
    warnings.push(
      "The cap on money doesn't cover the embedding model, which embeds each training row and each call's input.",
    );
  }

  const given = {
    data: toRows(options.data, "data", toInput),
    val: options.val && toRows(options.val, "val", toInput),
    test: options.test && toRows(options.test, "test", toInput),
    mustPass: options.mustPass?.length ? toRows(options.mustPass, "mustPass", toInput) : [],
  };
  const splits = splitRows(given, createRandom(seed).fork("splits"), (message) => warnings.push(message));
  const objective = objectiveOf(metric);
  for (const [name, rows] of Object.entries({ "validation rows": splits.val, "test rows": splits.test })) {
    const warning = objective.check?.(
      rows.map(({ target }) => target),
      name,
    );
    if (warning) warnings.push(warning);
  }

  return {
    splits,
    mustPass: given.mustPass,
    objective,
    models: modelsOf(program, options),
    plan: searchPlan(program, options),
    seed,
    concurrency: requireInteger("concurrency", options.concurrency ?? DEFAULT_CONCURRENCY),
    warnings,
  };
}
