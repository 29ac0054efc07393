import { candidateOf, type Program } from "@kit/autograd";
import { inScope, trainingOf, withTrainedValues } from "@kit/autograd/internal";
import { type Classification, type Classifier, trainClassifier } from "@kit/classifier";
import { outOfFoldPredictions } from "@kit/classifier/internal";
import { InputError, mapConcurrent } from "@kit/core";
import { BudgetSpent } from "../budget/wallet.js";
import type { Example, Row } from "../data/example.js";
import { throwIfUnscorable } from "../evaluation/failed-rows.js";
import { runRow } from "../evaluation/run-row.js";
import type { LabelTask } from "../labels/label-task.js";
import { requireScorable, scoreAnswers } from "../labels/score-answers.js";
import { budgetTooSmall } from "../optimize/plan-budget.js";
import type { ScoredExample } from "../scoring/objective.js";
import { ScoredCandidate } from "../search/scored-candidate.js";
import type { ChoiceRun, Contender } from "./choice-run.js";
import { CLASSIFIER } from "./resolve-choice.js";

export interface ClassifierChoice extends Contender {
  program: Classifier;
  /** Its confidence on each row that it has run. */
  confidences: ReadonlyMap<Row, number>;
  /** How it does on the training rows when it is fitted without them. It is empty when there is no model to compare with. */
  outOfFold: readonly (ScoredExample & { confidence: number })[];
  /** The training rows as it learned them, and whether their targets are whole answers of the programs. */
  examples: readonly Example[];
  areWhole: boolean;
}

export const noLabels = () =>
  new InputError(
    "invalid_target",
    "A classifier only picks among labels that repeat, and these targets are something else, such as free text or numbers. This task needs a language model.",
  );

/** The classifier, with a record of the run's objective and of the rows that can't test it. */
function withRecord(classifier: Classifier, { settings }: ChoiceRun): Classifier {
  const { splits, seen, objective, programs } = settings;
  const trainedOn = new Set([...(trainingOf(classifier)?.trainedOn ?? []), ...splits.train.map(seen.keyOf)]);
  return withTrainedValues(classifier, candidateOf(classifier), {
    objective: { name: objective.name, settings: objective.settings },
    trainedOn: [...trainedOn].sort(),
    validatedOn: programs.length > 0 ? splits.val.map(seen.keyOf).sort() : [],
  });
}

/** The test rows are run now too, so that no search spends what their embeddings cost. Nothing reads them before the pick. */
async function runHeldOut(program: Program, { settings, options, meter, waits, signal }: ChoiceRun) {
  const { splits, mustPass, concurrency, rowTimeoutMs } = settings;
  const context = { metric: options.metric, meter, rowTimeoutMs, waits, signal };
  const rows = [...splits.val, ...mustPass, ...splits.test];
  const scored = new ScoredCandidate(0, program);
  const confidences = new Map<Row, number>();
  for (const done of await mapConcurrent(rows, (row) => runRow(program, row, context), { concurrency, signal })) {
    scored.add(done, false);
    if (done.trace.ok) confidences.set(done.row, (done.trace.output as Classification).confidence);
  }
  throwIfUnscorable(scored.resultsOn(splits.val));
  return { scored, confidences };
}

async function fit(run: ChoiceRun, task: LabelTask): Promise<ClassifierChoice> {
  const { options, settings, meter, signal } = run;
  const { train } = settings.splits;
  const { examples, areWhole } = await task.answersOf(train);
  await requireScorable(options.metric, train, examples);

  const fitting = { embeddingModel: options.embeddingModel, seed: settings.seed, signal };
  const scope = { wrapEmbeddingModel: meter.open("embedder").wrapEmbedding };
  const program = withRecord(await inScope(scope, () => trainClassifier(examples, fitting)), run);
  const isCompared = settings.programs.length > 0;
  const predictions = isCompared ? await inScope(scope, () => outOfFoldPredictions(examples, fitting)) : [];
  const outputs = predictions.map(({ value }) => value);
  const results = await scoreAnswers(options.metric, isCompared ? train : [], outputs);
  const outOfFold = results.map((result, index) => ({ ...result, confidence: predictions[index]?.confidence ?? 0 }));
  const heldOut = await runHeldOut(program, run);
  return { name: CLASSIFIER, kind: "classifier", program, ...heldOut, outOfFold, examples, areWhole };
}

/** Fits the classifier on the training rows. Where it doesn't suit the task, that is an error only if it was asked for. */
export async function classifierChoice(run: ChoiceRun): Promise<ClassifierChoice | undefined> {
  const { task } = run.labels;
  const isRequired = run.options.classifier ?? run.settings.programs.length === 0;
  if (!task && isRequired) throw noLabels();
  if (!task || run.options.classifier === false) return undefined;
  try {
    return await fit(run, task);
  } catch (error) {
    if (error instanceof BudgetSpent) throw budgetTooSmall(error);
    if (isRequired || !(error instanceof InputError)) throw error;
    run.warn(`The classifier is not among the choices. ${error.message}`);
    return undefined;
  }
}
