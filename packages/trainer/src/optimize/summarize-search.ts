import { candidateOf, type Program, programGraph } from "@kit/autograd";
import { trainingOf, withTrainedValues } from "@kit/autograd/internal";
import type { Row } from "../data/example.js";
import type { SeenRows } from "../data/seen-rows.js";
import { proposerOf } from "../optimizers/optimizer.js";
import type { OptimizeResult } from "../run-folder/result.js";
import { sum } from "../scoring/intervals.js";
import type { CandidateRecord } from "../search/events.js";
import type { Search } from "../search/search.js";

/** What each of the winner's ancestors added. One that ran only some rows gives its share to its next descendant. */
function gainsOnTheWay(search: Search): { attempt: CandidateRecord; gain: number }[] {
  const { attempts, val } = search;
  const gains = [];
  for (let candidate = search.best; candidate.parent; ) {
    let ancestor = candidate.parent;
    while (ancestor.parent && ancestor.resultsOn(val).length < val.length) ancestor = ancestor.parent;
    gains.push({
      attempt: attempts[candidate.id] as CandidateRecord,
      gain: search.scoreOf(candidate) - search.scoreOf(ancestor),
    });
    candidate = ancestor;
  }
  return gains;
}

function validationOf(search: Search): OptimizeResult["validation"] {
  const gains = gainsOnTheWay(search);
  const gainOf = (counts: (attempt: CandidateRecord) => boolean) =>
    sum(gains.filter(({ attempt }) => counts(attempt)).map(({ gain }) => gain));
  const names = [...new Set(search.attempts.slice(1).map(proposerOf))];
  return {
    before: search.scoreOf(search.start),
    after: search.scoreOf(search.best),
    fromDemos: gainOf(({ kind }) => kind === "demos"),
    fromInstructions: gainOf(({ kind }) => kind === "instructions"),
    byOptimizer: Object.fromEntries(names.map((name) => [name, gainOf((attempt) => proposerOf(attempt) === name)])),
  };
}

function graphOf({ graph, start }: Search): OptimizeResult["graph"] {
  const [first] = start.trainingRuns.values();
  const outputs = first?.trace.ok ? first.trace.output : (first?.trace.calls ?? []);
  return graph ?? programGraph(outputs, { program: start.program });
}

/** The best program so far, with a record of how it was chosen and of the rows that it has seen in this run or an earlier one. */
export function trainedProgram(search: Search, { keyOf }: SeenRows): Program {
  const { start, best, bestScore, train, mustPass, val, objective } = search;
  const earlier = trainingOf(start.program);
  const seenIn = (before: readonly string[] = [], rows: readonly Row[]) =>
    [...new Set([...before, ...(best === start ? [] : rows.map(keyOf))])].sort();
  return withTrainedValues(best.program, candidateOf(best.program), {
    objective: { name: objective.name, settings: objective.settings },
    validation:
      bestScore === undefined ? undefined : { before: search.scoreOf(start), after: bestScore, rows: val.length },
    trainedOn: seenIn(earlier?.trainedOn, [...train, ...mustPass]),
    validatedOn: seenIn(earlier?.validatedOn, val),
  });
}

/** The parts of a result that the search alone decides. */
export function summarizeSearch(search: Search): Pick<OptimizeResult, "validation" | "candidates" | "graph"> {
  return { validation: validationOf(search), candidates: [...search.attempts], graph: graphOf(search) };
}
