import type { JsonSchema } from "@kit/dataclass";
import { type Model, type ModelSettings, specOf } from "@kit/models";
import { withQuery } from "@kit/models/internal";
import type { Trainable } from "../programs/program.js";
import { type Candidate, candidateOf } from "../programs/with-candidate.js";
import { factsOf, type ParameterFacts } from "../variables/parameter.js";
import { type ProgramStep, stepsOf } from "./program-step.js";

/** A step as plain JSON, with its models as `provider:id`. */
export interface StepDescription extends Pick<ProgramStep, "kind" | "name" | "layout"> {
  model: string;
  /** The options of the model's spec that change its replies, besides its settings. */
  modelQuery?: string;
  /** With the same part of its own spec's query. */
  embeddingModel?: string;
  input?: JsonSchema;
  output?: JsonSchema;
  /** Those of the model, overridden by the step's own. */
  settings: ModelSettings;
  parameters: Record<string, ParameterFacts>;
}

/** All that kit can know of a program, as plain JSON. Saving, resuming and workers each keep the part that they need. */
export interface ProgramDescription {
  steps: Record<string, StepDescription>;
  values: Candidate;
}

export function mapValues<T, R>(record: Readonly<Record<string, T>>, map: (value: T) => R): Record<string, R> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}

function describeStep({ model, embeddingModel, settings, parameters, paths: _paths, ...rest }: ProgramStep) {
  return {
    ...rest,
    model: specOf(model),
    modelQuery: model.specOptions?.query,
    embeddingModel: embeddingModel && withQuery(specOf(embeddingModel), embeddingModel.specOptions?.query),
    settings: { ...model.settings, ...settings },
    parameters: mapValues(parameters, factsOf),
  };
}

export function describeProgram(program: Trainable): ProgramDescription {
  return { steps: mapValues(stepsOf(program), describeStep), values: candidateOf(program) };
}

/** The model that stands for a program: that of the generator or agent itself, or the one that all its steps share. */
export function mainModelOf(program: Trainable): Model | undefined {
  const steps = stepsOf(program);
  const models = Object.values(steps).map(({ model }) => model);
  return steps[""]?.model ?? (new Set(models.map(specOf)).size === 1 ? models[0] : undefined);
}
