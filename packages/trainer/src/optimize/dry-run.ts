import { type Demos, type Program, trace, withCandidate } from "@kit/autograd";
import { inScope } from "@kit/autograd/internal";
import { type Model, priceOf, wrapModel } from "@kit/models";
import { type Budget, capsMoney } from "../budget/ledger.js";
import { priceList } from "../budget/price-list.js";
import type { Row } from "../data/example.js";
import { typicalRows } from "../data/typical-rows.js";
import { openLabels } from "../labels/run-labels.js";
import type { Optimizer, OptimizerEstimate } from "../optimizers/optimizer.js";
import { REWRITE_ESTIMATE } from "../optimizers/text/text-optimizer.js";
import { isFirstReleaseRun } from "../run-folder/journal.js";
import type { OptimizeResult } from "../run-folder/result.js";
import type { Metric } from "../scoring/metric.js";
import { type TestPower, testPower } from "../scoring/power.js";
import type { OptimizeOptions, OutputOf } from "./options.js";
import { placeholderReply } from "./placeholder-reply.js";
import { DEMO_COST_FACTOR, planBudget } from "./plan-budget.js";
import { priceSample, type SampleCall } from "./price-sample.js";
import { embeddingWarnings, type RunSettings, resolveOptions } from "./resolve-options.js";

/** A rough estimate of a run that uses its whole budget. */
export interface DryRun {
  splits: OptimizeResult["splits"];
  budget: Budget;
  /** Whether none was given. */
  defaultBudget: boolean;
  /** How many candidates the budget can validate in full. Racing drops losers early, so more are tried. */
  candidates: number;
  calls: number;
  /** Null when a model's price is unknown. */
  usd: number | null;
  /** The baselines that the result will have. They take no call. */
  baselines: string[];
  /** What the estimate leaves out. */
  caveat: string;
  /** The smallest gain that the test rows can show. */
  power: TestPower;
  warnings: string[];
}

export const CAVEAT =
  "The estimate doesn't allow for hidden reasoning tokens. A model that reasons by default may cost several times as much, so set a cap on money.";
const SAMPLE_ROWS = 10;
const FEW_CANDIDATES = 3;
/** Few searches try more before they stall. */
const LONG_SEARCH = 30;

/** What an optimiser that gives no estimate is taken to need. */
const usualEstimate = ({ kind }: Optimizer): OptimizerEstimate =>
  kind === "instructions" ? REWRITE_ESTIMATE : { calls: 0, inputTokens: 0, outputTokens: 0 };

/** Shares the candidates that the budget can validate among the optimisers, and sums up what it takes to propose them. */
async function measureProposals(program: Program, { plan, splits, models }: RunSettings, affordable: number) {
  const optimizers = plan.phases.flat();
  const total = { candidates: 0, trainingRows: 0, addedTokens: 0, calls: 0, usd: 0 as number | null };
  for (const [index, optimizer] of optimizers.entries()) {
    const estimate = optimizer.estimate?.({ program, examples: splits.train }) ?? usualEstimate(optimizer);
    const trainingRows = Math.min(estimate.trainingRows ?? 0, splits.train.length);
    const passesLeft = affordable - total.candidates - total.trainingRows / splits.val.length;
    const left = Math.max(0, Math.floor(passesLeft / (1 + trainingRows / splits.val.length)));
    const proposals = Math.min(left, estimate.proposals ?? Math.ceil(left / (optimizers.length - index)));
    const model = estimate.calls > 0 ? (estimate.model ?? models.optimizer) : undefined;
    const usd = model ? (await priceOf(model))?.(estimate) : 0;
    total.candidates += proposals;
    total.addedTokens += proposals > 0 ? (estimate.addedTokens ?? 0) : 0;
    total.trainingRows += proposals * trainingRows;
    total.calls += proposals * estimate.calls;
    total.usd = usd === undefined || total.usd === null ? null : total.usd + proposals * usd;
  }
  return total;
}

/** Demos by wording make prompts as long as those by meaning, and take no embedding call. */
function withoutEmbedding(program: Program): Program {
  const byMeaning = Object.entries(program.parameters).filter(([, { value }]) => (value as Demos)?.by === "meaning");
  const changes = byMeaning.map(([path, { value }]) => [path, { ...(value as Demos), by: "wording" }]);
  return withCandidate(program, Object.fromEntries(changes));
}

async function measureRows(program: Program, rows: readonly Row[], metric: Metric, budget: Budget = {}) {
  const calls: SampleCall[] = [];
  const standIn = (model: Model, row: number) =>
    wrapModel(model, {
      async generate(request) {
        const reply = placeholderReply(request);
        calls.push({ row, model, request, usage: reply.usage });
        return reply;
      },
    });
  const models = new Set<Model>();
  const wrapFor = (row: number) => (model: Model) => models.add(model) && standIn(model, row);
  const attempt = async ({ input, target, programInput }: Row) =>
    metric({ input, target, output: (await program(programInput as never)).value }, {});
  for (const [index, row] of rows.entries()) {
    await inScope({ inTraining: true }, () => trace(attempt, row, { wrapModel: wrapFor(index) }));
  }
  // A trace keeps errors to itself, and a price that a cap on money needs must be refused aloud.
  const prices = priceList(capsMoney(budget));
  for (const model of models) await prices.of(model);
  const usd = await priceSample(calls);
  return {
    calls: Math.max(1, Math.ceil(calls.length / rows.length)),
    usd: usd === null ? null : usd / rows.length,
  };
}

/**
 * Estimates what `optimize` would do with the same options, without a model call or a file. It runs the program on a few
 * training rows with made-up replies, so your own steps do run.
 */
export function dryRun<P extends Program, I, T>(
  program: P,
  options: OptimizeOptions<I, OutputOf<P>, T>,
): Promise<DryRun>;
export async function dryRun(program: Program, options: OptimizeOptions): Promise<DryRun> {
  const settings = resolveOptions(program, options);
  const { splits, objective } = settings;
  const warnings = [...settings.warnings, ...(await embeddingWarnings(program, options.budget))];
  const labels = await openLabels(program, settings, {
    ...options,
    hidesNothing: isFirstReleaseRun(options.dir),
    onWarning: (message) => warnings.push(message),
  });
  const row = await measureRows(
    withoutEmbedding(program),
    typicalRows(splits.train, SAMPLE_ROWS),
    options.metric,
    options.budget,
  );
  const sizes = { val: splits.val.length, test: splits.test.length };
  const rowCost = { calls: row.calls, usd: row.usd ?? 0 };
  const { budget, defaultBudget, val, test, rows, warning } = planBudget(options.budget ?? {}, rowCost, sizes);
  const affordable = Math.min(Math.max(0, Math.floor((rows - 2 * test - val) / val)), LONG_SEARCH);
  if (warning) warnings.push(warning);
  if (affordable < FEW_CANDIDATES) {
    warnings.push(`The budget buys hardly any search: about ${affordable} candidates. Raise it.`);
  }

  const proposing = await measureProposals(program, settings, affordable);
  const { task } = settings.models;
  const addedUsd =
    (task && (await priceOf(task))?.({ inputTokens: Math.ceil(proposing.addedTokens), outputTokens: 0 })) ?? 0;
  const plainRows = val + test;
  const improvedRows = proposing.candidates * val + proposing.trainingRows + test;
  const calls = row.calls * (plainRows + improvedRows) + proposing.calls;
  const usd =
    row.usd === null || proposing.usd === null
      ? null
      : row.usd * (plainRows + improvedRows * DEMO_COST_FACTOR) + improvedRows * addedUsd + proposing.usd;
  return {
    splits: { train: splits.train.length, val, test },
    budget,
    defaultBudget,
    candidates: proposing.candidates,
    calls: Math.min(calls, budget.calls ?? calls),
    usd: usd === null ? null : Math.min(usd, budget.usd ?? usd),
    baselines: labels.baselineNames,
    caveat: CAVEAT,
    power: testPower(objective, splits.test.slice(0, test)),
    warnings,
  };
}
