import { candidateOf, type Program } from "@kit/autograd";
import { isGenerator } from "@kit/autograd/internal";
import { hashOf } from "@kit/core/internal/hash";
import { toJsonSchema } from "@kit/dataclass";
import { type Model, specOf } from "@kit/models";
import type { Row } from "../evaluation/example.js";
import type { JournalOptions } from "../journal/journal.js";
import type { OptimizeOptions } from "./options.js";
import type { PreparedRun } from "./prepare-run.js";

function describe(program: Program): unknown {
  if (!isGenerator(program)) return candidateOf(program);
  const { model, input, output, settings, name: _name, ...layout } = program.definition;
  const schemas = [input, output].map((schema) => schema && toJsonSchema(schema));
  return [candidateOf(program), schemas, { ...model.settings, ...settings }, layout];
}

/** What a folder's run is. When to stop and the concurrency are no part of it, so a run can go on with more of either. */
export function runIdentity(
  program: Program,
  options: OptimizeOptions,
  { splits, mustPass, seed, models }: PreparedRun,
): JournalOptions {
  const { strategy = "pareto", order = "sequential", optimizers, perStep } = options;
  const rowsOf = (rows: readonly Row[]) => rows.map(({ id, target }) => hashOf([id, target])).sort();
  const spec = (model?: Model) => model && specOf(model);
  return {
    run: {
      data: hashOf([
        rowsOf([...splits.train, ...splits.val, ...splits.test]),
        rowsOf(mustPass),
        options.val?.length,
        options.test?.length,
      ]),
      program: hashOf(describe(program)),
      seed,
      strategy: perStep ? `${strategy} ${hashOf(perStep)}` : strategy,
      optimizers: hashOf([order, optimizers?.map(({ kind, settings }) => [kind, settings])]),
    },
    models: {
      task: spec(models.taskModel),
      critic: spec(models.criticModel),
      teacher: spec(models.teacherModel),
      // Optimisers of the user's choosing may bring models of their own.
      optimizer: optimizers ? undefined : spec(models.optimizerModel),
    },
  };
}
