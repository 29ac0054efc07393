import type { Program } from "@kit/autograd";
import { describeProgram, isGenerator, journalHashV1, mapValues } from "@kit/autograd/internal";
import { hashOf } from "@kit/core/internal/hash";
import { type Model, specOf } from "@kit/models";
import type { Row } from "../data/example.js";
import type { GivenRows } from "../data/split-rows.js";
import { nameOf, needsGradients } from "../optimizers/optimizer.js";
import type { RunIdentity } from "../run-folder/journal.js";
import type { OptimizeOptions } from "./options.js";
import type { RowSettings, RunSettings } from "./resolve-options.js";

/** All rows, less those whose input is in a later set too. */
function rowsInUse({ data, val = [], test = [] }: GivenRows): Row[] {
  const without = (rows: readonly Row[], later: readonly Row[]) => {
    const ids = new Set(later.map(({ id }) => id));
    return rows.filter(({ id }) => !ids.has(id));
  };
  return [...without(data, [...val, ...test]), ...without(val, test), ...test];
}

/** What a journal of version 1 knows of its run. Stored journals hold these values, so they must never change. */
function version1Facts(program: Program, options: OptimizeOptions, { given, mustPass, seed }: RowSettings) {
  const { strategy = "pareto", order = "sequential", optimizers, perStep, val, test } = options;
  const hashRows = (rows: readonly Row[]) => rows.map(({ id, target }) => hashOf([id, target])).sort();
  return {
    data: hashOf([hashRows(rowsInUse(given)), hashRows(mustPass), val?.length, test?.length]),
    program: journalHashV1(program),
    seed,
    strategy: perStep ? `${strategy} ${hashOf(perStep)}` : strategy,
    optimizers: hashOf([order, optimizers?.map(({ kind, settings }) => [kind, settings])]),
  };
}

/** Time-outs, prices and rate limits are no part of this, since they don't change replies. */
function modelSettings({ task, critic, teacher, optimizer }: RunSettings["models"]): RunIdentity["modelSettings"] {
  return Object.fromEntries(
    Object.entries({ task, critic, teacher, optimizer }).flatMap(([role, model]) => {
      if (!model) return [];
      // The task's settings are compared with its steps, which may override them.
      const settings = role === "task" ? {} : { ...model.settings };
      return [[`${role} ${specOf(model)}`, hashOf([settings, model.specOptions?.query])]];
    }),
  );
}

/** What a folder's run is. When to stop and the concurrency are no part of it, so a run can go on with more of either. */
export function runIdentity(
  program: Program,
  options: OptimizeOptions,
  settings: Omit<RunSettings, "plan">,
): RunIdentity {
  const { objective, models } = settings;
  const { steps } = describeProgram(program);
  const spec = (model?: Model) => model && specOf(model);
  return {
    run: {
      ...version1Facts(program, options, settings),
      objective: objective.settings === undefined ? objective.name : `${objective.name} ${hashOf(objective.settings)}`,
      "the steps' schemas or settings": hashOf(
        mapValues(steps, (step) => [step.input, step.output, step.settings, step.layout, step.embeddingModel]),
      ),
      "the optimisers' names": hashOf(options.optimizers?.map((each) => [nameOf(each), needsGradients(each)])),
      demos: options.demos ?? "",
      corrections:
        settings.corrected.size > 0 ? hashOf([...settings.corrected].map(({ id, target }) => [id, target])) : "",
    },
    stepModels: mapValues(steps, ({ model }) => model),
    modelSettings: modelSettings(models),
    models: {
      task: isGenerator(program) ? spec(models.task) : undefined,
      critic: spec(models.critic),
      teacher: spec(models.teacher),
      // Optimisers of the user's choosing may bring models of their own.
      optimizer: options.optimizers ? undefined : spec(models.optimizer),
    },
  };
}
