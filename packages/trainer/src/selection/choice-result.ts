import { programGraph } from "@kit/autograd";
import { warnOfUnusedSpending } from "../optimize/run-stages.js";
import { summarizeSearch } from "../optimize/summarize-search.js";
import type { ChoiceResult } from "./choice.js";
import type { ChoiceRun } from "./choice-run.js";
import { costOf } from "./recommend.js";
import { foldersOf } from "./resolve-choice.js";
import { type Field, testChoices } from "./test-choices.js";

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
