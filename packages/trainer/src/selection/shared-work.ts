// What one model's search has found is tried on the next, before that pays for anything of its own.
import { isDeepStrictEqual } from "node:util";
import type { Candidate, Program } from "@kit/autograd";
import { nameOf, type Optimizer, ownAttempts } from "../optimizers/optimizer.js";
import type { SearchPlan } from "../search/run-search.js";
import type { ModelSearch } from "./choice-run.js";

const GUIDE = "guide";

/** Proposes these changes once. */
function offering(kind: Optimizer["kind"], name: string, changes: Candidate, summary: string): Optimizer[] {
  if (Object.keys(changes).length === 0) return [];
  const propose: Optimizer["propose"] = async (context) =>
    ownAttempts(context, name).length > 0 ? undefined : { changes, summary };
  return [{ kind, name, needsGradients: false, propose }];
}

/** Those of a model's values that differ from its start, and that `program` can take in place of the same start. */
function transferable(values: Candidate, from: ModelSearch, program: Program, areDemos: boolean): Candidate {
  const fits = ([path, value]: [string, unknown]) => {
    const own = program.parameters[path];
    const start = from.program.parameters[path]?.value;
    if (!own?.trainable || (own.kind === "demos") !== areDemos || own.check(value)) return false;
    return isDeepStrictEqual(own.value, start) && !isDeepStrictEqual(value, start);
  };
  return Object.fromEntries(Object.entries(values).filter(fits));
}

/** A search's latest instructions that won, or else the guide that was written for it. A strong model may not need one. */
function instructionsOf({ search: { attempts } }: ModelSearch): Candidate {
  const written = attempts.filter(
    ({ kind, optimizer, rows }) => kind === "instructions" && optimizer !== "trim" && rows > 0,
  );
  const kept = written.filter((attempt) => attempt.kept);
  const useful = kept.length > 0 ? kept : written.filter(({ optimizer }) => optimizer === GUIDE).slice(0, 1);
  return Object.assign({}, ...useful.map(({ changes }) => changes));
}

const demosOf = ({ search: { attempts } }: ModelSearch): Candidate =>
  Object.assign({}, ...attempts.filter(({ kind, kept }) => kind === "demos" && kept).map(({ changes }) => changes));

/** The first of the finished searches that has something to give. */
function firstToGive(done: readonly ModelSearch[], valuesOf: (from: ModelSearch) => Candidate) {
  const offers = done.map((from) => ({ name: from.name, values: valuesOf(from) }));
  return offers.find(({ values }) => Object.keys(values).length > 0) ?? { name: "", values: {} };
}

/** The plan, opened by the instructions and the demos of the finished searches. Then no second guide is written. */
export function withSharedWork(plan: SearchPlan, program: Program, done: readonly ModelSearch[]) {
  const text = firstToGive(done, (from) => transferable(instructionsOf(from), from, program, false));
  const demos = firstToGive(done, (from) => transferable(demosOf(from), from, program, true));
  const sharedText = offering(
    "instructions",
    GUIDE,
    text.values,
    `the instructions that were written for ${text.name}`,
  );
  const sharedDemos = offering("demos", "shared demos", demos.values, `the demos of ${demos.name}`);
  const own = plan.phases
    .map((phase) => phase.filter((optimizer) => sharedText.length === 0 || nameOf(optimizer) !== GUIDE))
    .filter((phase) => phase.length > 0);
  return { shared: [...sharedText, ...sharedDemos].map((optimizer) => [optimizer]), own };
}
