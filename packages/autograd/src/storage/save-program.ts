import { writeAtomically } from "@kit/core/internal/files";
import { withQuery } from "@kit/models/internal";
import { isGenerator } from "../generator/generator.js";
import type { Trainable } from "../programs/program.js";
import { describeProgram, mapValues, type StepDescription } from "../steps/describe-program.js";
import { stepsOf } from "../steps/program-step.js";
import { PROGRAM_FORMAT, type ProgramFile } from "./program-file.js";
import { programJson } from "./program-json.js";
import { trainingOf } from "./training-record.js";

function savedStep({ model, modelQuery, ...step }: StepDescription) {
  const { embeddingModel, input, output, settings, name, layout, parameters } = step;
  return { model: withQuery(model, modelQuery), embeddingModel, input, output, settings, name, ...layout, parameters };
}

function savedSteps(program: Trainable, steps: Record<string, StepDescription>): Partial<ProgramFile> {
  if (!isGenerator(program)) return { steps: mapValues(steps, savedStep) };
  const step = savedStep(steps[""] as StepDescription);
  // Only a program that uses its embedding model needs it to run.
  const embeddingModel = program.parameters.demos.value.by === "meaning" ? step.embeddingModel : undefined;
  return { generator: { ...step, embeddingModel } as ProgramFile["generator"] };
}

const keepsReasoningField = (program: Trainable) =>
  Object.values(stepsOf(program)).some(({ layout, parameters }) => layout.reasoning && parameters.demos.reasoningField);

/** Writes a program as JSON, atomically. Demos are saved in full, so the file holds training rows. */
export async function saveProgram(program: Trainable, path: string): Promise<void> {
  const { steps, values } = describeProgram(program);
  const file = {
    ...PROGRAM_FORMAT,
    ...savedSteps(program, steps),
    parameters: values,
    training: trainingOf(program),
    reasoningField: keepsReasoningField(program) || undefined,
  };
  await writeAtomically(path, programJson(file));
}
