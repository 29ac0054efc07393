import { readFile } from "node:fs/promises";
import { InputError } from "@kit/core";
import { hasFormat, isRecord } from "@kit/core/internal";
import { fileError } from "@kit/core/internal/files";
import type { JsonSchema } from "@kit/dataclass";
import type { GeneratorDefinition } from "../generator/generator-options.js";
import type { Candidate } from "../programs/with-candidate.js";
import type { ParameterFacts } from "../variables/parameter.js";
import { isTrainingRecord, type TrainingRecord } from "./training-record.js";

/** Version 1 is the same without `steps`, `training`, `reasoningField` and what demos say of `wordsVersion` and `reasoning`. */
export const PROGRAM_FORMAT = { format: "kit.program", version: 2 } as const;

export interface ProgramFile {
  version: number;
  /** Present for a lone generator, which the file then describes completely. A component's steps are code. */
  generator?: Omit<GeneratorDefinition, "model" | "embeddingModel" | "input" | "output"> & {
    /** A spec. Its query holds the options that change replies and are not among `settings`. */
    model: string;
    embeddingModel?: string;
    input: JsonSchema;
    output?: JsonSchema;
    parameters?: Record<string, ParameterFacts>;
  };
  /** For any other program: the models, schemas and settings that its values were made for. Loading doesn't need them. */
  steps?: Record<string, object>;
  parameters: Candidate;
  training?: TrainingRecord;
  /** Steps with `reasoning` ask for it in a field of the reply even if their model can think, as all did in version 1. */
  reasoningField?: boolean;
}

/** kit never saves these options. In a file from elsewhere, they could send the user's key and rows to a stranger. */
const NAMES_A_SERVER = /[?&](baseUrl|apiKey|headers\.[^=&]*|region)=/;

const notAProgram = (name: string, reason: string, cause?: unknown) =>
  new InputError("program_unreadable", `${name} is not a saved program: ${reason}.`, { cause });

export async function readProgramFile(path: string): Promise<ProgramFile> {
  const text = await readFile(path, "utf8").catch((error: unknown) => {
    throw fileError("read", path, error);
  });
  let file: unknown;
  try {
    file = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (cause) {
    throw notAProgram(path, "it is not valid JSON", cause);
  }
  return toProgramFile(file, path);
}

/** Checks the JSON of a saved program. Errors call it `name`. */
export function toProgramFile(file: unknown, name: string): ProgramFile {
  const unreadable = (reason: string) => notAProgram(name, reason);
  if (!hasFormat(file, PROGRAM_FORMAT, name)) {
    throw unreadable("name the program.json that kit optimize wrote");
  }
  const { generator, parameters } = file;
  if (!isRecord(parameters)) throw unreadable("it has no parameters");
  // A cascade's model is rebuilt from its step, so that is checked as a lone generator is.
  const isCascade = isRecord(parameters.cascade) && parameters.cascade.format === "kit.cascade";
  for (const step of [generator, isCascade && isRecord(file.steps) ? file.steps.model : undefined]) {
    if (step === undefined) continue;
    if (!(isRecord(step) && typeof step.model === "string" && isRecord(step.input))) {
      throw unreadable("its generator lacks a model or an input");
    }
    if (NAMES_A_SERVER.test(`${step.model} ${step.embeddingModel}`)) {
      throw unreadable("the spec of its model says where to connect or with which key, which only --model may");
    }
  }
  if (file.training !== undefined && !isTrainingRecord(file.training)) throw unreadable("its training is damaged");
  return file as unknown as ProgramFile;
}
