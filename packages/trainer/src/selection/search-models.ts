import { type Cost, FREE, plus, times } from "../budget/cost.js";
import type { Row } from "../data/example.js";
import { usdPer1000Of } from "../evaluation/cost-in-use.js";
import { resolveOptions } from "../optimize/resolve-options.js";
import { searchInTime } from "../optimize/run-stages.js";
import { sum } from "../scoring/intervals.js";
import type { CandidateRecord } from "../search/events.js";
import { TIE } from "../search/race.js";
import type { SearchPlan } from "../search/run-search.js";
import type { ScoredCandidate } from "../search/scored-candidate.js";
import type { ChoiceRun, Contender, ModelSearch } from "./choice-run.js";
import { commonVal } from "./score-starts.js";
import { withSharedWork } from "./shared-work.js";

/** With its guide and its demos, a model that is surely this far behind won't catch up by edits. */
const HOPELESS_GAP = 0.1;
/** Validation rows can't show that anything beats a choice with this score and no more wrong rows than this. */
const UNBEATABLE = { score: 0.97, wrongRows: 5 };

type Rival = Pick<Contender, "name" | "scored">;

const costOn = (rows: readonly Row[], scored: ScoredCandidate) => usdPer1000Of(scored.program, scored.resultsOn(rows));

/**
 * The model that seems strongest goes first, since the others start from its work. Until a guide has told them the task's
 * rules, models often score alike. So of those that can't be told from the best, it is the dearest.
 */
function strongestFirst({ settings: { objective } }: ChoiceRun, models: readonly ModelSearch[], val: readonly Row[]) {
  const resultsOf = ({ search }: ModelSearch) => search.start.resultsOn(val);
  const ranked = models.toSorted((a, b) => objective.score(resultsOf(b)) - objective.score(resultsOf(a)));
  const [leader] = ranked
    .filter((model) => objective.compare(resultsOf(model), resultsOf(ranked[0] as ModelSearch)).low <= 0)
    .sort((a, b) => (costOn(val, b.search.start) ?? 0) - (costOn(val, a.search.start) ?? 0));
  return [...new Set([leader ?? [], ranked].flat())];
}

/** Holds back the other models' tests, and a share of the rest for each search that is still to come. */
function shareBudget({ ledger }: ChoiceRun, own: ModelSearch, all: readonly ModelSearch[]): void {
  const testOf = ({ search }: ModelSearch) => times(plus(search.start.rowCost, search.best.rowCost), search.sizes.test);
  const othersTests = all.reduce((total, model) => (model === own ? total : plus(total, testOf(model))), FREE);
  const waiting = all.slice(all.indexOf(own));
  const evenShare = 1 - 1 / waiting.length;
  ledger.holdBack(FREE);
  function forLater(measure: keyof Cost): number {
    const spare = ledger.cap[measure] - ledger.spent[measure] - othersTests[measure] - testOf(own)[measure];
    if (!(Number.isFinite(spare) && spare > 0)) return 0;
    // Half is shared evenly, and half by what a row costs, since the same search takes more on a dearer model.
    const total = sum(waiting.map(({ search }) => search.start.rowCost[measure]));
    const shareByCost = total > 0 ? 1 - own.search.start.rowCost[measure] / total : evenShare;
    return (spare * (evenShare + shareByCost)) / 2;
  }
  const seconds = Number.isFinite(ledger.spareSeconds) ? Math.max(0, ledger.spareSeconds) * evenShare : 0;
  ledger.holdBack(plus(othersTests, { calls: Math.floor(forLater("calls")), usd: forLater("usd") }), seconds);
}

/** Why no search could make this model the one to recommend, if that is so. */
function outpriced(run: ChoiceRun, { search }: ModelSearch, rivals: readonly Rival[], val: readonly Row[]) {
  const own = costOn(val, search.best);
  const rival = rivals.find(({ scored }) => {
    const cost = costOn(val, scored);
    const isCheaper = cost !== null && (own === null ? cost === 0 : cost < own);
    const wrongRows = scored.scores(val).filter((score) => score < 1).length;
    const score = run.settings.objective.score(scored.resultsOn(val));
    return isCheaper && score >= UNBEATABLE.score - TIE && wrongRows <= UNBEATABLE.wrongRows;
  });
  return rival && `${rival.name} costs less, and leaves next to nothing to gain on the ${val.length} validation rows`;
}

function farBehind(run: ChoiceRun, { search }: ModelSearch, rivals: readonly Rival[], val: readonly Row[]) {
  const gapTo = ({ scored }: Rival) =>
    run.settings.objective.compare(search.best.resultsOn(val), scored.resultsOn(val));
  const rival = rivals.find((each) => gapTo(each).low > HOPELESS_GAP);
  return rival && `it is more than ${100 * HOPELESS_GAP} points behind ${rival.name}`;
}

/** Searches for one model in two parts, and gives up between them if it is hopeless. The first ends with its demos. */
async function searchModel(
  run: ChoiceRun,
  model: ModelSearch,
  order: readonly ModelSearch[],
  rivals: readonly Rival[],
) {
  const { options, ledger, meter, waits, signal } = run;
  const { search, runner, program } = model;
  const val = commonVal(run, order);
  model.dropped = outpriced(run, model, rivals, val);
  if (model.dropped) return;

  const optimizerModel = options.optimizerModel ?? (options.remote ? undefined : order[0]?.models.task);
  const { plan, models, concurrency } = resolveOptions(program, { ...options, optimizerModel });
  for (const helper of [models.optimizer, models.critic, models.teacher])
    if (helper) await meter.prepare(helper, signal);
  const services = { models, meter, runner, remote: options.remote, concurrency, signal };
  const searchBy = (part: Partial<SearchPlan>) =>
    searchInTime({ search, services, ledger, waits }, { ...plan, ...part });
  const { shared, own } = withSharedWork(plan, program, order.slice(0, order.indexOf(model)));
  const opening = own.findIndex((phase) => phase.some(({ kind }) => kind === "demos")) + 1 || 1;

  shareBudget(run, model, order);
  model.stopReason = await searchBy({ phases: [...shared, ...own.slice(0, opening)] });
  if (model.stopReason !== "stalled" || opening >= own.length) return;
  model.dropped = farBehind(run, model, rivals, val);
  if (model.dropped) return;
  const maxSteps = Math.max(0, plan.maxSteps - (search.attempts.length - 1));
  model.stopReason = await searchBy({ phases: own.slice(opening), maxSteps });
}

/** Searches for each model in turn, within one budget. `classifier` is given only if it could be recommended. */
export async function searchModels(run: ChoiceRun, models: readonly ModelSearch[], classifier?: Rival): Promise<void> {
  const order = strongestFirst(run, models, commonVal(run, models));
  for (const model of order) {
    const { name, search } = model;
    run.emit({ type: "choice", name, message: `Searching for ${name}.` });
    run.emit({ type: "candidate", candidate: search.attempts[0] as CandidateRecord });
    run.follow(search);
    const others = order.filter((other) => other !== model).map((other) => ({ ...other, scored: other.search.best }));
    await searchModel(run, model, order, [classifier ?? [], others].flat());
    if (model.dropped)
      run.emit({ type: "choice", name, message: `The search for ${name} ends early: ${model.dropped}.` });
  }
  run.ledger.holdBack(FREE);
}
