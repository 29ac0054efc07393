// The programs in a choice's subfolders: saving them, and keeping those of an earlier process that did better.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type GeneratorProgram, loadProgram, type Program, saveProgram } from "@kit/autograd";
import { createCascade } from "@kit/classifier/internal";
import type { SeenRows } from "../data/seen-rows.js";
import { trainedProgram } from "../optimize/summarize-search.js";
import type { ChoiceScores } from "../run-folder/result.js";
import { readResult } from "../run-folder/result-file.js";
import { TIE } from "../search/race.js";
import type { ChoiceResult } from "./choice.js";
import type { ChoiceRun, ModelSearch } from "./choice-run.js";
import { foldersOf } from "./resolve-choice.js";
import type { Field } from "./test-choices.js";

const KEPT =
  "The folder keeps its earlier result, since this budget and these limits found no better program. What follows is that result.";

const programPath = (directory: string, { folder }: Pick<ChoiceScores, "folder">) =>
  join(directory, folder, "program.json");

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

/** Saves each choice in its subfolder, and the recommended one as the folder's own program. */
export async function saveChoices({ folder, options: { dir } }: ChoiceRun, result: ChoiceResult): Promise<void> {
  if (dir === undefined) return;
  for (const choice of result.choices) await saveProgram(choice.program, programPath(dir, choice));
  const saved = { ...result, choices: result.choices.map(({ program: _program, ...scores }) => scores) };
  await folder?.finish(saved);
}

/** Saves what each search of an unfinished run has found, unless the folder has a result. It never throws. */
export async function saveBestSoFar(dir: string, models: readonly ModelSearch[], seen: SeenRows): Promise<void> {
  if (existsSync(join(dir, "result.json"))) return;
  for (const [index, folder] of foldersOf(models.map(({ name }) => name)).entries()) {
    const { search } = models[index] as ModelSearch;
    if (search.best === search.start) continue;
    await saveProgram(trainedProgram(search, seen), programPath(dir, { folder })).catch(() => {});
  }
}
