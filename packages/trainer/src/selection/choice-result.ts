import { join } from "node:path";
import { type GeneratorProgram, loadProgram, type Program, programGraph, saveProgram } from "@kit/autograd";
import { createCascade } from "@kit/classifier/internal";
import { warnOfUnusedSpending } from "../optimize/run-stages.js";
import { summarizeSearch } from "../optimize/summarize-search.js";
import type { ChoiceScores } from "../run-folder/result.js";
import { readResult } from "../run-folder/result-file.js";
import { TIE } from "../search/race.js";
import type { ChoiceResult } from "./choice.js";
import type { ChoiceRun } from "./choice-run.js";
import { costOf } from "./recommend.js";
import { foldersOf } from "./resolve-choice.js";
import { type Field, testChoices } from "./test-choices.js";

const KEPT =
  "The folder keeps its earlier result, since this budget and these limits found no better program. What follows is that result.";

const programPath = (directory: string, { folder }: ChoiceScores) => join(directory, folder, "program.json");

/** A program of this run with the same parts as an earlier choice, to load that one's values into. */
function sameParts({ name, kind }: ChoiceScores, { models, classifier }: Field): Program | undefined {
  if (kind === "classifier") return classifier?.program;
  const model = models.find((each) => name === (kind === "model" ? each.name : `cascade to ${each.name}`))?.program;
  return kind === "model"
    ? model
    : classifier && model && createCascade(classifier.program, model as GeneratorProgram, 1);
}

/** The folder's earlier result, if it was picked or tested on more rows, or holds a better choice than any of these. */
export async function betterEarlierResult(run: ChoiceRun, field: Field): Promise<ChoiceResult | undefined> {
  const { dir } = run.options;
  const [first] = field.models;
  if (dir === undefined || !first || !run.folder?.journal.earlier.length) return undefined;
  const earlier = await readResult(dir).catch(() => undefined);
  if (!earlier?.choices) return undefined;

  const scores = field.choices.map(({ scored }) => run.settings.objective.score(scored.resultsOn(field.val)));
  const lead = Math.max(...earlier.choices.map(({ validation }) => validation)) - Math.max(...scores);
  const { val, test } = earlier.splits;
  const isBetter = lead > TIE || (lead > -TIE && test > first.search.sizes.test);
  if (!(val === field.val.length ? isBetter : val > field.val.length)) return undefined;

  const choices = [];
  for (const choice of earlier.choices) {
    const into = sameParts(choice, field);
    const program = into && (await loadProgram(programPath(dir, choice), { into }).catch(() => undefined));
    // A folder whose files can't be read has no earlier result, and they are written anew.
    if (!program) return undefined;
    choices.push({ ...choice, program });
  }
  run.warn(KEPT);
  const program = choices.find(({ name }) => name === earlier.recommended)?.program;
  const warnings = [...earlier.warnings, KEPT];
  return { ...earlier, program, choices, usage: run.ledger.usage, warnings } as ChoiceResult;
}

/** Tests the choices, and sums the run up from the side of the recommended one. */
export async function choiceResult(run: ChoiceRun, field: Field): Promise<ChoiceResult> {
  const { settings, ledger, labels, meter, warn } = run;
  const { objective } = settings;
  const { recommended, val } = field;
  const { evidence, rows, start } = await testChoices(run, field);
  meter.source.confirmRefusals();
  warnOfUnusedSpending({ search: { warn }, ledger });

  const folders = foldersOf(field.choices.map(({ name }) => name));
  const choices = field.choices.map((choice, index) => {
    const { name, kind, program, scored, isSure, model } = choice;
    return {
      name,
      kind,
      program,
      folder: folders[index] as string,
      validation: objective.score(scored.resultsOn(val)),
      test: objective.score(scored.resultsOn(rows)),
      interval: objective.interval(scored.resultsOn(rows)),
      usdPer1000: costOf(choice, rows),
      ...(isSure && { classifierShare: rows.filter(isSure).length / rows.length }),
      ...(kind === "model" && model?.dropped && { dropped: model.dropped }),
    };
  });

  const search = recommended.model && summarizeSearch(recommended.model.search);
  const validation = {
    ...(search?.validation ?? { fromDemos: 0, fromInstructions: 0, byOptimizer: {} }),
    before: objective.score(start.resultsOn(val)),
    after: objective.score(recommended.scored.resultsOn(val)),
  };
  const [strongest] = field.models.toSorted((a, b) => (b.search.bestScore ?? 0) - (a.search.bestScore ?? 0));
  return {
    program: recommended.program,
    stopReason: recommended.model?.stopReason ?? "stalled",
    ...evidence,
    baselines: await labels.baselines(rows, choices.find(({ kind }) => kind === "classifier")?.test),
    doubtfulLabels: await labels.doubts(strongest?.search.best.results),
    validation,
    candidates: search?.candidates ?? [],
    graph: search?.graph ?? programGraph([]),
    recommended: recommended.name,
    choices,
    declinedCascades: field.declinedCascades,
    usage: ledger.usage,
    usageByRole: ledger.usageByRole,
    warnings: run.warnings,
  };
}

/** Saves each choice in its subfolder, and the recommended one as the folder's own program. */
export async function saveChoices({ folder, options: { dir } }: ChoiceRun, result: ChoiceResult): Promise<void> {
  if (dir === undefined) return;
  for (const choice of result.choices) await saveProgram(choice.program, programPath(dir, choice));
  const saved = { ...result, choices: result.choices.map(({ program: _program, ...scores }) => scores) };
  await folder?.finish(saved);
}
