import type { GeneratorProgram, Program } from "@kit/autograd";
import { isGenerator } from "@kit/autograd/internal";
import { cascadeThreshold, createCascade } from "@kit/classifier/internal";
import { addUsd, FREE, NO_CALLS, type Tally } from "../budget/cost.js";
import type { Row } from "../data/example.js";
import type { RowResult } from "../evaluation/run-row.js";
import { MEAN } from "../scoring/objective.js";
import { ScoredCandidate } from "../search/scored-candidate.js";
import type { ChoiceRun, Contender } from "./choice-run.js";
import type { ClassifierChoice } from "./classifier-choice.js";

/** A classifier that makes no error needs about this many rows, divided by the limit, to show that its loss is within it. */
const ROWS_FOR_BOUND = 3.5;

function together(a: Tally = NO_CALLS, b: Tally = NO_CALLS): Tally {
  return {
    calls: a.calls + b.calls,
    inputTokens: a.inputTokens + b.inputTokens,
    outputTokens: a.outputTokens + b.outputTokens,
    usd: a.usd === null || b.usd === null ? null : addUsd(a.usd, b.usd),
  };
}

/** Gives a cascade its results on rows that both of its parts have run, which takes no call. */
export function addCascadeRows(
  { scored, model, isSure }: Contender,
  classifier: Contender,
  rows: readonly Row[],
): void {
  for (const row of rows) {
    const guess = classifier.scored.results.get(row) as RowResult;
    const reply = model?.search.best.results.get(row) as RowResult;
    const result = isSure?.(row) ? guess : { ...reply, cost: together(guess.cost, reply.cost) };
    scored.add({ row, result, trace: { calls: [] }, cost: FREE }, false);
  }
}

/** The threshold, or the reason why there is none. */
function thresholdFor(run: ChoiceRun, classifier: ClassifierChoice, model: Contender, val: readonly Row[]) {
  const { objective, maxLoss } = run.settings;
  if (objective !== MEAN)
    return `its loss can be bounded only for a mean of rows, and the objective is ${objective.name}`;
  if (!isGenerator(model.program)) return "only a lone generator can be saved as part of one";
  if (!classifier.areWhole) return "the model's answers hold more than the labels that the classifier gives";

  // The model is taken to be right on every training row, since it may have learned from them.
  const rows = [
    ...classifier.outOfFold.map(({ confidence, score }) => ({ confidence, classifierScore: score })),
    ...val.map((row) => ({
      confidence: classifier.confidences.get(row) ?? 0,
      classifierScore: classifier.scored.meanScore([row]),
      modelScore: model.scored.meanScore([row]),
    })),
  ];
  const { threshold } = cascadeThreshold(rows, { maxLoss }) ?? {};
  const limit = `${Number((100 * maxLoss).toFixed(2))} points`;
  if (threshold === 0) return `the classifier alone loses less than ${limit}, so the model would never be asked`;
  if (threshold !== undefined) return threshold;
  return rows.length < ROWS_FOR_BOUND / maxLoss
    ? `${rows.length} training and validation rows are too few to show that it loses less than ${limit}`
    : `the classifier is not reliably right even where it is sure, so it could lose more than ${limit}`;
}

/** A cascade of the classifier and one model's best program, or the reason why it is declined. */
export function cascadeChoice(
  run: ChoiceRun,
  classifier: ClassifierChoice,
  model: Contender,
  val: readonly Row[],
): Contender | string {
  const threshold = thresholdFor(run, classifier, model, val);
  if (typeof threshold === "string") return threshold;
  const program: Program = createCascade(classifier.program, model.program as GeneratorProgram, threshold);
  const cascade: Contender = {
    name: `cascade to ${model.name}`,
    kind: "cascade",
    program,
    scored: new ScoredCandidate(0, program),
    model: model.model,
    isSure: (row) => (classifier.confidences.get(row) ?? 0) >= threshold,
  };
  addCascadeRows(cascade, classifier, [...val, ...run.settings.mustPass]);
  return cascade;
}
