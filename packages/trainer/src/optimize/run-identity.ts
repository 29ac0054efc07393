import { candidateOf, isGenerator, type Program } from "@kit/autograd";
import { toJsonSchema } from "@kit/dataclass";
import { type Model, specOf } from "@kit/models";
import { fingerprint } from "../evaluation/example.js";
import type { JournalOptions } from "../journal/journal.js";
import type { Splits } from "../splits/split-rows.js";

/** What a folder's run is. The budget and the concurrency are no part of it, so a run can go on with more of either. */
export function runIdentity(program: Program, splits: Splits, seed: number, optimizerModel?: Model): JournalOptions {
  const { model, input, output, settings } = isGenerator(program)
    ? program.definition
    : ({} as Record<string, undefined>);
  const schemas = [input, output].map((schema) => schema && toJsonSchema(schema));
  const rows = [...splits.train, ...splits.val, ...splits.test].map(({ id, target }) => fingerprint([id, target]));
  const optimizer = optimizerModel && specOf(optimizerModel);
  return {
    run: {
      data: fingerprint([rows.sort(), splits.val.length, splits.test.length]),
      program: fingerprint([candidateOf(program), schemas, { ...model?.settings, ...settings }]),
      seed,
    },
    models: { task: model && specOf(model), critic: optimizer, optimizer },
  };
}
