import { type Program, stepsOf } from "@kit/autograd";
import { mainModelOf, trainingWarningsOf } from "@kit/autograd/internal";
import { createRandom, InputError } from "@kit/core";
import { requireInteger } from "@kit/core/internal";
import { type EmbeddingModel, type Model, priceOf, specOf } from "@kit/models";
import { type Budget, capsMoney, checkBudget } from "../budget/ledger.js";
import { withCorrections } from "../data/corrections.js";
import { type Row, toRows } from "../data/example.js";
import { type SeenRows, seenRows } from "../data/seen-rows.js";
import { type GivenRows, type Splits, splitRows } from "../data/split-rows.js";
import { DEFAULT_CONCURRENCY } from "../evaluation/evaluate.js";
import { DEFAULT_ROW_TIMEOUT_MS } from "../evaluation/trace-on-account.js";
import { type FullObjective, objectiveOf } from "../scoring/objective.js";
import type { HelperModels } from "../search/optimizer-context.js";
import type { SearchPlan } from "../search/run-search.js";
import { constrainedStrategy, randomStrategy } from "../search/strategies/batch-strategies.js";
import { paretoStrategy } from "../search/strategies/pareto-strategy.js";
import type { StepSizes } from "../search/strategies/strategy.js";
import { optimizersFor } from "./default-search.js";
import type { OptimizeOptions } from "./options.js";

/** The options of `optimize`, checked and with their defaults filled in. */
export interface RunSettings {
  /** The rows as they were given, and as they were divided. */
  given: GivenRows;
  splits: Splits;
  seen: SeenRows;
  /** The rows of the splits whose targets the user has corrected or confirmed. */
  corrected: ReadonlySet<Row>;
  mustPass: readonly Row[];
  objective: FullObjective;
  /** `task` is the program's own model, where it has just one. */
  models: HelperModels & { task?: Model };
  plan: SearchPlan;
  seed: number;
  concurrency: number;
  rowTimeoutMs: number;
  /** What the user should hear before anything is spent. */
  warnings: string[];
}

export type RowSettings = Omit<RunSettings, "models" | "plan">;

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

function searchPlan(program: Program, options: OptimizeOptions, { train }: Splits, models: HelperModels): SearchPlan {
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
  const { optimizers, isFrugal } = optimizersFor(program, train, options, models.optimizer);
  const takeTurns = oneOf("order", order, ["sequential", "mix"]) === "mix";
  return {
    phases: takeTurns ? [optimizers] : optimizers.map((optimizer) => [optimizer]),
    strategy: STRATEGIES[oneOf("strategy", strategy, Object.keys(STRATEGIES))](checkedSizes(options.perStep)),
    accept: options.accept,
    isFrugal,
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

const defaultRowTimeout = ({ seconds = Number.POSITIVE_INFINITY }: Budget) =>
  Math.min(DEFAULT_ROW_TIMEOUT_MS, Math.ceil((1000 * seconds) / 5));

/** Warns of the embedding models that a cap on money can't cover: those of the program's steps, and one `further`. */
export async function embeddingWarnings(
  program: Program,
  budget: Budget = {},
  further?: EmbeddingModel,
): Promise<string[]> {
  const used = [...Object.values(stepsOf(program)).map(({ embeddingModel }) => embeddingModel), further];
  const warnings = new Set<string>();
  for (const embeddingModel of capsMoney(budget) ? used : []) {
    if (!embeddingModel || (await priceOf(embeddingModel))) continue;
    warnings.add(
      `No price is known for the embedding model ${specOf(embeddingModel)}, so the cap on money doesn't cover it.`,
    );
  }
  return [...warnings];
}

/** The part of `resolveOptions` that needs nothing to train: it splits the rows, and checks how they are run and scored. */
export function resolveRows(program: Program, options: OptimizeOptions): RowSettings {
  const { seed = 0, toInput, metric, budget = {} } = options;
  if (typeof metric !== "function") throw new InputError("invalid_option", "optimize needs a metric.");
  const warnings = trainingWarningsOf(program);
  checkBudget(budget);
  const given = {
    data: toRows(options.data, "data", toInput),
    val: options.val && toRows(options.val, "val", toInput),
    test: options.test && toRows(options.test, "test", toInput),
    mustPass: options.mustPass?.length ? toRows(options.mustPass, "mustPass", toInput) : [],
  };
  const seen = seenRows(program, [...given.data, ...(given.val ?? []), ...(given.test ?? []), ...given.mustPass]);
  const drawn = splitRows(given, seen, createRandom(seed).fork("splits"), (message) => warnings.push(message), program);
  const corrections = options.corrections?.length ? toRows(options.corrections, "corrections", toInput) : [];
  const { splits, corrected } = withCorrections(drawn, corrections, seen, (message) => warnings.push(message));
  const objective = objectiveOf(metric);
  for (const [name, rows] of Object.entries({ "validation rows": splits.val, "test rows": splits.test })) {
    const warning = objective.check?.(
      rows.map(({ target }) => target),
      name,
    );
    if (warning) warnings.push(warning);
  }

  return {
    given,
    splits,
    seen,
    mustPass: given.mustPass,
    objective,
    corrected,
    seed,
    concurrency: requireInteger("concurrency", options.concurrency ?? DEFAULT_CONCURRENCY),
    rowTimeoutMs: requireInteger("rowTimeoutMs", options.rowTimeoutMs ?? defaultRowTimeout(budget)),
    warnings,
  };
}

/** Checks the options, fills in their defaults and splits the rows. It calls no model and writes nothing. */
export function resolveOptions(program: Program, options: OptimizeOptions): RunSettings {
  if (!Object.values(program?.parameters ?? {}).some(({ trainable }) => trainable)) {
    throw new InputError(
      "invalid_option",
      "The program has nothing to train. Give a generator, or a component of some.",
    );
  }
  const rows = resolveRows(program, options);
  const models = modelsOf(program, options);
  return { ...rows, models, plan: searchPlan(program, options, rows.splits, models) };
}
