import { candidateOf, type Program, programGraph } from "@kit/autograd";
import { type Budget, BudgetSpent } from "../budget/ledger.js";
import { throwIfAllBroken } from "../evaluation/run-row.js";
import { runSearch } from "../search/run-search.js";
import type { Search } from "../search/search.js";
import { finalTest } from "./final-test.js";
import { budgetTooSmall, isDefault, planBudget } from "./plan-budget.js";
import type { PreparedRun } from "./prepare-run.js";
import type { OptimizeResult } from "./result.js";

/** Fits the run to its budget, from what a row is known to cost. */
function fitToBudget(search: Search, given: Budget): void {
  const { start, train, context } = search;
  const { budget, defaultBudget, val, test, warning } = planBudget(given, start.rowCost, {
    val: search.val.length,
    test: search.testSize,
  });
  context.ledger.limit(budget);
  [search.val, search.testSize] = [search.val.slice(0, val), test];
  if (warning) search.warn(warning);
  context.emit({ type: "plan", splits: { train: train.length, val, test }, budget, defaultBudget });
}

async function scoreBaseline(search: Search, budget: Budget): Promise<void> {
  const { start, train, mustPass } = search;
  // One row first, to learn what a row costs and to meet a wrong key or name at once.
  await search.run(start, train.slice(0, 1));
  const firstCalls = start.rowCost.calls;
  fitToBudget(search, budget);
  await search.run(start, [...search.val, ...mustPass]);
  // An agent's rows differ in length, and the default budget must not be cut to the first.
  if (isDefault(budget) && start.rowCost.calls > firstCalls) fitToBudget(search, budget);

  throwIfAllBroken([...start.results.values()]);
  const failing = start.scores(mustPass).filter((score) => score < 1).length;
  if (failing > 0)
    search.warn(`${failing} of the rows that must pass don't pass at the start. They only may not get worse.`);
  const [changes, score] = [candidateOf(start.program), start.score(search.val)];
  search.record({
    kind: "start",
    summary: "the starting program",
    changes,
    score,
    rows: search.val.length,
    kept: true,
  });
}

function validationOf({ records, start, best, val }: Search): OptimizeResult["validation"] {
  const credit = { start: 0, demos: 0, instructions: 0 };
  // The winner's ancestors that ran every row. A partly scored one's share goes to its next descendant.
  for (let entrant = best; entrant.parent; ) {
    let ancestor = entrant.parent;
    while (ancestor.parent && ancestor.scores(val).length < val.length) ancestor = ancestor.parent;
    credit[records[entrant.id]?.kind ?? "start"] += entrant.score(val) - ancestor.score(val);
    entrant = ancestor;
  }
  return {
    before: start.score(val),
    after: best.score(val),
    fromDemos: credit.demos,
    fromInstructions: credit.instructions,
  };
}

function graphOf({ graph, start }: Search): OptimizeResult["graph"] {
  const [first] = start.trainingRuns.values();
  return (
    graph ?? programGraph(first?.trace.ok ? first.trace.output : (first?.trace.calls ?? []), { program: start.program })
  );
}

/** A whole run: the baseline, the search and the final test. */
export async function runStages<P extends Program>(
  search: Search,
  { plan, splits }: PreparedRun,
  budget: Budget,
): Promise<Omit<OptimizeResult<P>, "warnings">> {
  await scoreBaseline(search, budget).catch((error: unknown) => {
    throw error instanceof BudgetSpent ? budgetTooSmall() : error;
  });
  const stopReason = await runSearch(search, plan);
  search.stage = "test";
  const evidence = await finalTest(search, splits.test.slice(0, search.testSize));

  const { best, train, val, records, context } = search;
  return {
    program: best.program as P,
    stopReason,
    splits: { train: train.length, val: val.length, test: evidence.testRows.length },
    ...evidence,
    validation: validationOf(search),
    candidates: records,
    graph: graphOf(search),
    usage: context.ledger.usage,
    usageByRole: context.ledger.usageByRole,
  };
}
