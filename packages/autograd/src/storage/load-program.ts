import { InputError } from "@kit/core";
import type { Schema } from "@kit/dataclass";
import { fromJsonSchema } from "@kit/dataclass/internal";
import type { EmbeddingModel, Model, ModelSettings } from "@kit/models";
import { mergeFields } from "@kit/models/internal";
import { type GeneratorProgram, generator } from "../generator/generator.js";
import type { Trainable } from "../programs/program.js";
import { withTrainedValues } from "../programs/with-candidate.js";
import { parameter } from "../variables/parameter.js";
import { type ProgramFile, readProgramFile, toProgramFile } from "./program-file.js";

export interface LoadOptions {
  /** The model to run on, or a function that makes it from the spec that the program was saved with. */
  model: Model | ((spec: string) => Model | Promise<Model>);
  /** The same, for a program whose demos are found by meaning. */
  embeddingModel?: EmbeddingModel | ((spec: string) => EmbeddingModel | Promise<EmbeddingModel>);
}

function requireValues(path: string, file: ProgramFile, names: readonly string[]): void {
  const missing = names.filter((name) => !Object.hasOwn(file.parameters, name));
  if (missing.length === 0) return;
  throw new InputError("missing_parameter", `${path} has no value for ${missing.join(", ")}. Is it another program's?`);
}

/** The settings that a spec gives are the user's latest word, so they beat the saved ones. */
function settingsFor({ specOptions }: Model, saved: ModelSettings | undefined): ModelSettings | undefined {
  return specOptions?.settings ? mergeFields(saved ?? {}, { ...specOptions.settings }) : saved;
}

async function rebuild(path: string, file: ProgramFile, { model, embeddingModel }: LoadOptions): Promise<Trainable> {
  if (!file.generator) {
    const message = `${path} holds only the parameters of a component. Load it with loadProgram(path, { into }).`;
    throw new InputError("program_unreadable", message);
  }
  const {
    model: spec,
    embeddingModel: embeddingSpec,
    input,
    output,
    parameters: facts = {},
    ...layout
  } = file.generator;
  const { instructions, demos, ...further } = facts;
  requireValues(path, file, ["instructions", ...Object.keys(further)]);
  if (embeddingSpec !== undefined && !embeddingModel) {
    const message = `${path} finds its demos with ${embeddingSpec}. Give loadProgram that as embeddingModel.`;
    throw new InputError("invalid_option", message);
  }
  const embed = (saved?: string) =>
    typeof embeddingModel !== "function" ? embeddingModel : saved === undefined ? undefined : embeddingModel(saved);
  const chosen = typeof model === "function" ? await model(spec) : model;
  return generator({
    ...layout,
    model: chosen,
    settings: settingsFor(chosen, layout.settings),
    embeddingModel: await embed(embeddingSpec),
    input: fromJsonSchema(input) as Schema<object>,
    output: output && fromJsonSchema(output),
    instructions: parameter(file.parameters.instructions as string, instructions),
    demos: demos?.trainable === false ? false : [],
    parameters: Object.fromEntries(
      Object.entries(further).map(([name, own]) => [name, parameter(file.parameters[name], own)]),
    ),
  });
}

/** The program `into`, with the saved parameters and its own types. `into` is unchanged. It loads whole or not at all. */
export function loadProgram<P extends Trainable>(source: string | object, options: { into: P }): Promise<P>;
/** A saved generator, rebuilt from the file alone. `source` is the file's path, or its parsed JSON. */
export function loadProgram<I = Record<string, unknown>, O = Record<string, unknown>>(
  source: string | object,
  options: LoadOptions,
): Promise<GeneratorProgram<I, O>>;
export async function loadProgram(
  source: string | object,
  options: { into: Trainable } | LoadOptions,
): Promise<Trainable> {
  if (!options || !("into" in options || "model" in options)) {
    throw new InputError("invalid_option", "loadProgram needs { model } or { into }.");
  }
  const { path, file } = await readProgramSource(source);
  return programIn(path, file, options);
}

/** Reads a program's file, or checks its parsed JSON. `path` is what messages call it. */
export async function readProgramSource(source: string | object): Promise<{ path: string; file: ProgramFile }> {
  // The first release passed its argument to `readFile`, which takes a URL and a buffer too.
  const isPath = typeof source === "string" || source instanceof URL || source instanceof Uint8Array;
  const path = isPath ? (source as string) : "The JSON value";
  const file = isPath ? await readProgramFile(path) : toProgramFile(JSON.parse(JSON.stringify(source ?? null)), path);
  return { path, file };
}

/** The program of a file that has been read. `path` is only for messages. */
export async function programIn(
  path: string,
  file: ProgramFile,
  options: { into: Trainable } | LoadOptions,
): Promise<Trainable> {
  const program = "into" in options ? options.into : await rebuild(path, file, options);
  requireValues(path, file, Object.keys(program.parameters));
  const loaded = withTrainedValues(program, file.parameters, file.training);
  if (file.version === 1 || file.reasoningField) {
    for (const each of Object.values(loaded.parameters)) each.reasoningField = true;
  }
  return loaded;
}
