import { trainedProgram } from "../optimize/summarize-search.js";
import { describePower, testPower } from "../scoring/power.js";
import { cascadeChoice } from "./cascade-choice.js";
import type { ChoiceRun, Contender, ModelSearch } from "./choice-run.js";
import { type ClassifierChoice, classifierChoice } from "./classifier-choice.js";
import { breaksMustPass, isFlattered, recommend } from "./recommend.js";
import { commonVal, scoreStarts } from "./score-starts.js";
import { searchModels } from "./search-models.js";
import type { Field } from "./test-choices.js";

/** Below this many validation rows, a choice that is ten points worse often looks as good. */
const FEW_ROWS = 50;

/** Why the classifier or a cascade may not be recommended, whatever its validation score. */
function objectionTo(choice: Contender, run: ChoiceRun, models: readonly ModelSearch[], classifier?: ClassifierChoice) {
  const { mustPass, objective } = run.settings;
  const start = (choice.model ?? models[0])?.search.start;
  if (choice.kind === "model" || !start) return undefined;
  if (breaksMustPass(choice, start, mustPass)) return "it breaks a row that must pass";
  if (choice !== classifier) return undefined;
  const ownScore = objective.score(classifier.scored.resultsOn(commonVal(run, models)));
  const bestModel = Math.max(...models.map(({ search }) => search.bestScore ?? 0));
  const isLucky = isFlattered(classifier, Math.min(ownScore, bestModel), objective);
  return isLucky ? "it does far worse on the training rows that it was not fitted on than on validation" : undefined;
}

function cascadesOf(run: ChoiceRun, classifier: ClassifierChoice, finished: readonly Contender[], val: Field["val"]) {
  const cascades: Contender[] = [];
  const declinedCascades: Field["declinedCascades"] = [];
  for (const model of finished) {
    const outcome = cascadeChoice(run, classifier, model, val);
    if (typeof outcome === "string") declinedCascades.push({ model: model.name, reason: outcome });
    else cascades.push(outcome);
  }
  return { cascades, declinedCascades };
}

/** Trains every choice, and picks one on the validation rows. */
export async function pickChoice(run: ChoiceRun, models: readonly ModelSearch[]): Promise<Field> {
  const { splits, objective, seen } = run.settings;
  const power = testPower(objective, splits.test);
  run.emit({ type: "power", ...power, message: describePower(power) });
  if (models.length === 0) {
    const sizes = { train: splits.train.length, val: splits.val.length, test: splits.test.length };
    run.emit({ type: "plan", splits: sizes, budget: { ...run.options.budget }, defaultBudget: false });
  }

  const classifier = await classifierChoice(run);
  await scoreStarts(run, models);
  const isRival = classifier && !objectionTo(classifier, run, models, classifier);
  await searchModels(run, models, isRival ? classifier : undefined);

  const val = commonVal(run, models);
  const finished = models.map((model): Contender => {
    const { name, search } = model;
    return { name, kind: "model", program: trainedProgram(search, seen), scored: search.best, model };
  });
  const { cascades = [], declinedCascades = [] } = classifier ? cascadesOf(run, classifier, finished, val) : {};
  const choices = [finished, classifier ?? [], cascades].flat();
  const eligible = choices.filter((choice) => {
    const objection = objectionTo(choice, run, models, classifier);
    if (objection) run.warn(`The ${choice.name} can't be recommended, since ${objection}.`);
    return !objection;
  });
  if (choices.length > 1 && val.length < FEW_ROWS) {
    const isCut = models.some(({ search }) => splits.val.some((row) => !search.start.results.has(row)));
    const remedy = isCut ? "Raise the budget" : "Add rows";
    run.warn(`With only ${val.length} validation rows, the recommendation is a rough one. ${remedy} for a surer pick.`);
  }
  return { models, classifier, choices, recommended: recommend(eligible, val, objective), declinedCascades, val };
}
