import { type GeneratorProgram, type LoadOptions, loadProgram as loadOther, type Trainable } from "@kit/autograd";
import { programIn, readProgramSource } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { isRecord } from "@kit/core/internal";
import { type Cascade, createCascade, thresholdIn } from "./cascade.js";
import { type Classifier, createClassifier, damageOf, embeddingFault } from "./classifier.js";
import { predictorOf } from "./predictor.js";
import { kindOfValues } from "./program-kind.js";

type ProgramFile = Awaited<ReturnType<typeof readProgramSource>>["file"];

async function rebuildClassifier(path: string, file: ProgramFile, options: Partial<LoadOptions>): Promise<Classifier> {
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

/** The file with the values of one part alone, under that part's own names for them. */
function partOf(file: ProgramFile, name: string): ProgramFile {
  const own = Object.entries(file.parameters).filter(([path]) => path.startsWith(`${name}.`));
  return { ...file, parameters: Object.fromEntries(own.map(([path, value]) => [path.slice(name.length + 1), value])) };
}

async function rebuildCascade(path: string, file: ProgramFile, options: Partial<LoadOptions>): Promise<Cascade> {
  const threshold = thresholdIn(file.parameters.cascade);
  const step = file.steps?.model as ProgramFile["generator"];
  if (threshold === undefined || !step) {
    throw new InputError("program_unreadable", `${path} is not a saved program: its cascade is damaged.`);
  }
  if (options.model === undefined) {
    throw new InputError("invalid_option", `${path} holds a cascade, which needs a model. Give loadProgram { model }.`);
  }
  const part = partOf(file, "model");
  const { demos } = part.parameters;
  const embeddingModel = isRecord(demos) && demos.by === "meaning" ? step.embeddingModel : undefined;
  const model = await programIn(path, { ...part, generator: { ...step, embeddingModel } }, options as LoadOptions);
  const classifier = await rebuildClassifier(path, partOf(file, "classifier"), options);
  return createCascade(classifier, model as GeneratorProgram, threshold);
}

/** The program `into`, with the saved parameters and its own types. `into` is unchanged. It loads whole or not at all. */
export function loadProgram<P extends Trainable>(source: string | object, options: { into: P }): Promise<P>;
/** A saved classifier, rebuilt from the file alone. One that was trained with an embedding model needs that again. */
export function loadProgram<I = Record<string, unknown>, O = Record<string, unknown>>(
  source: string | object,
  options?: Pick<LoadOptions, "embeddingModel"> & { model?: never },
): Promise<Classifier<I, O>>;
/**
 * A saved generator, rebuilt from the file alone. The file may also hold a `Cascade`, or a classifier if `model` is a
 * function. Those are called in the same way, but have no `stream` and no `definition`.
 */
export function loadProgram<I = Record<string, unknown>, O = Record<string, unknown>>(
  source: string | object,
  options: LoadOptions,
): Promise<GeneratorProgram<I, O>>;
export async function loadProgram(
  source: string | object,
  given?: { into: Trainable } | Partial<LoadOptions>,
): Promise<Trainable> {
  const options = given ?? {};
  if ("into" in options) return loadOther(source, options);
  const { path, file } = await readProgramSource(source);
  const kind = kindOfValues(file.parameters);
  if (kind === undefined) return loadOther(source, options as LoadOptions);
  if (kind === "cascade") return rebuildCascade(path, file, options);
  // A function only offers a model, so code that gives one can load whichever program a run has recommended.
  if (options.model !== undefined && typeof options.model !== "function") {
    throw new InputError("invalid_option", `${path} holds a classifier, which calls no model. Leave model out.`);
  }
  return rebuildClassifier(path, file, options);
}
