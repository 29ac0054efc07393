import { type GeneratorProgram, type LoadOptions, loadProgram as loadOther, type Trainable } from "@kit/autograd";
import { readProgramFile } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { isRecord } from "@kit/core/internal";
import { type Classifier, createClassifier, damageOf, embeddingFault } from "./classifier.js";
import { predictorOf } from "./predictor.js";
import { WEIGHTS_FORMAT } from "./saved-weights.js";

type ProgramFile = Awaited<ReturnType<typeof readProgramFile>>;

/** A classifier inside a component has a longer path than `weights`. */
function holdsClassifier({ parameters: { weights } }: ProgramFile): boolean {
  return isRecord(weights) && weights.format === WEIGHTS_FORMAT.format;
}

async function rebuild(path: string, file: ProgramFile, options: Partial<LoadOptions>): Promise<Classifier> {
  if (options.model !== undefined) {
    throw new InputError("invalid_option", `${path} holds a classifier, which calls no model. Leave model out.`);
  }
  const { weights } = file.parameters;
  const damage = damageOf(weights);
  if (damage) throw new InputError("program_unreadable", `${path} is not a saved program: ${damage}.`);

  const spec = predictorOf(weights).embedding?.model;
  const given = spec === undefined ? undefined : options.embeddingModel;
  const embeddingModel = typeof given === "function" ? await given(spec as string) : given;
  const mismatch = embeddingFault(weights, embeddingModel);
  if (mismatch) {
    throw new InputError("invalid_option", `${path} can't run: ${mismatch}. Give loadProgram that as embeddingModel.`);
  }
  return createClassifier(weights, { embeddingModel, training: file.training });
}

/** The program `into`, with the saved parameters and its own types. `into` is unchanged. It loads whole or not at all. */
export function loadProgram<P extends Trainable>(path: string, options: { into: P }): Promise<P>;
/** A saved classifier, rebuilt from the file alone. One that was trained with an embedding model needs that again. */
export function loadProgram<I = Record<string, unknown>, O = Record<string, unknown>>(
  path: string,
  options?: Pick<LoadOptions, "embeddingModel"> & { model?: never },
): Promise<Classifier<I, O>>;
/** A saved generator, rebuilt from the file alone. */
export function loadProgram<I = Record<string, unknown>, O = Record<string, unknown>>(
  path: string,
  options: LoadOptions,
): Promise<GeneratorProgram<I, O>>;
export async function loadProgram(
  path: string,
  given?: { into: Trainable } | Partial<LoadOptions>,
): Promise<Trainable> {
  const options = given ?? {};
  if ("into" in options) return loadOther(path, options);
  const file = await readProgramFile(path);
  return holdsClassifier(file) ? rebuild(path, file, options) : loadOther(path, options as LoadOptions);
}
