import { candidateOf } from "@kit/autograd";
import { hashOf } from "@kit/core/internal/hash";
import { FREE, NO_CALLS } from "../budget/cost.js";
import type { Row } from "../data/example.js";
import { commonestTarget } from "../labels/baselines.js";
import { scoreAnswers } from "../labels/score-answers.js";
import { type Evidence, evidenceOf, runTestRows } from "../optimize/final-test.js";
import { ScoredCandidate } from "../search/scored-candidate.js";
import { addCascadeRows } from "./cascade-choice.js";
import type { ChoiceRun, Contender, ModelSearch } from "./choice-run.js";
import type { ClassifierChoice } from "./classifier-choice.js";
import { costOf } from "./recommend.js";

/** The choices of a run, once one of them has been picked. */
export interface Field {
  models: readonly ModelSearch[];
  classifier?: ClassifierChoice;
  choices: readonly Contender[];
  recommended: Contender;
  declinedCascades: { model: string; reason: string }[];
  /** The validation rows that it was picked on. */
  val: readonly Row[];
}

/** Always giving the commonest answer, which is what a lone classifier is compared with. */
async function majorityOn(run: ChoiceRun, { examples, program }: ClassifierChoice, rows: readonly Row[]) {
  const results = await scoreAnswers(run.options.metric, rows, Array(rows.length).fill(commonestTarget(examples)));
  const majority = new ScoredCandidate(0, program);
  for (const [index, result] of results.entries()) {
    const scored = { row: rows[index] as Row, result: { ...result, cost: NO_CALLS }, cost: FREE };
    majority.add({ ...scored, trace: { calls: [] } }, false);
  }
  return majority;
}

/** Counts the different programs that this folder's run has recommended, and stores this one before any row is run. */
function countLooks({ folder, options }: ChoiceRun, { name, program }: Contender): number {
  const look = hashOf([name, candidateOf(program)]);
  if (!options.offline) folder?.ledger.noteLook(look);
  return new Set([...(folder?.ledger.looks ?? []), look]).size;
}

/**
 * Runs the test rows for every choice, and for the program that the recommended one is compared with. `rows` are those
 * that all of them have answered.
 */
export async function testChoices(
  run: ChoiceRun,
  { models, classifier, choices, recommended, val }: Field,
): Promise<{ evidence: Evidence; rows: Row[]; start: ScoredCandidate }> {
  const { settings, ledger, meter, warn } = run;
  const { splits, objective } = settings;
  const looks = countLooks(run, recommended);
  const own = (recommended.model ?? models[0])?.search;
  const start = own?.start ?? (await majorityOn(run, classifier as ClassifierChoice, [...val, ...splits.test]));
  const planned = splits.test.slice(0, own?.sizes.test);

  const entrants = models.map(({ search }) => ({ search, candidate: search.best }));
  own?.beginStage("test");
  if (own) run.follow(own);
  const tested = own ? await runTestRows([{ search: own, candidate: start }, ...entrants], planned, ledger) : planned;
  for (const choice of choices) if (classifier && choice.kind === "cascade") addCascadeRows(choice, classifier, tested);

  const isRefusedFor = (row: Row, some: readonly ScoredCandidate[]) =>
    some.some((each) => each.results.get(row)?.refused);
  const finalists = [start, recommended.scored];
  const all = [start, ...choices.map(({ scored }) => scored)];
  const shared = tested.filter((row) => isRefusedFor(row, finalists) || !isRefusedFor(row, all));
  if (shared.length < tested.length) {
    warn(
      `${tested.length - shared.length} test rows were refused for a choice that is not recommended, and count for none.`,
    );
  }
  const sizes = { train: splits.train.length, val: val.length, test: planned.length };
  const pair = { start, best: recommended.scored, objective, train: splits.train, sizes, warn };
  const evidence = evidenceOf(pair, shared, { rows: planned, looks, ledger, cutShort: () => meter.source.cutShort });

  const rows = tested.filter((row) => !isRefusedFor(row, all));
  const caller = recommended.model?.search.best;
  const tokens = caller ? caller.size(rows, "tokens") / Math.max(1, caller.size(rows, "calls")) : 0;
  const tokensPerCall = { ...evidence.tokensPerCall, after: tokens };
  const usdPer1000 = { before: own ? evidence.usdPer1000.before : 0, after: costOf(recommended, rows) };
  return { evidence: { ...evidence, tokensPerCall, usdPer1000 }, rows, start };
}
