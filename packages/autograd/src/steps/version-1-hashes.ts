// Stored journals and progress files hold these hashes of a program, so what goes into them must never change.
import { hashOf } from "@kit/core/internal/hash";
import type { EmbeddingModel } from "@kit/models";
import { isGenerator } from "../generator/generator.js";
import type { Trainable } from "../programs/program.js";
import { describeProgram, type StepDescription } from "./describe-program.js";
import { type ProgramStep, stepsOf } from "./program-step.js";

/** The description of a lone generator, and its options as they were given, which these hashes take in places. */
function loneGenerator(program: Trainable) {
  const { steps, values } = describeProgram(program);
  return { ...(steps[""] as StepDescription), values, given: stepsOf(program)[""] as ProgramStep };
}

/** The hashes take an embedding model whole, price and all. A price that its spec gave must not make it another model. */
function withoutSpecPrice(model: EmbeddingModel | undefined) {
  if (!model?.specOptions) return model;
  const { specOptions, ...rest } = model;
  return { ...rest, price: specOptions.usualPrice, query: specOptions.query };
}

/** Identifies the starting program in a journal of version 1, which knows only the values of a component or an agent. */
export function journalHashV1(program: Trainable): string {
  if (!isGenerator(program)) return hashOf(describeProgram(program).values);
  const { values, input, output, settings, layout, given } = loneGenerator(program);
  return hashOf([
    values,
    [input, output],
    settings,
    { ...layout, embeddingModel: withoutSpecPrice(given.embeddingModel) },
  ]);
}

/** Identifies a lone generator in the progress file of `kit run`. */
export function progressHashV1(program: Trainable): string {
  const { model, input, output, name, layout, values, given } = loneGenerator(program);
  const { settings } = given;
  const embeddingModel = withoutSpecPrice(given.embeddingModel);
  return hashOf([model, input, output, { ...layout, name, settings, embeddingModel }, values], 32);
}
