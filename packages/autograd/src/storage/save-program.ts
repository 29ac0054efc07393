import { writeAtomically } from "@kit/core/files";
import { toJsonSchema } from "@kit/dataclass";
import { specOf } from "@kit/models";
import { type GeneratorProgram, isGenerator } from "../generator/generator.js";
import type { Program } from "../programs/program.js";
import { candidateOf } from "../programs/with-candidate.js";
import { PROGRAM_FORMAT, type ProgramFile } from "./program-file.js";

function describe({ model, input, output, settings }: GeneratorProgram["definition"]): ProgramFile["generator"] {
  return {
    model: specOf(model),
    input: toJsonSchema(input),
    output: output && toJsonSchema(output),
    settings: { ...model.settings, ...settings },
  };
}

/** Writes a program's parameters as JSON, atomically. Demos are saved in full, so the file holds training rows. */
export async function saveProgram(program: Program, path: string): Promise<void> {
  const file: ProgramFile = {
    generator: isGenerator(program) ? describe(program.definition) : undefined,
    parameters: candidateOf(program),
  };
  await writeAtomically(path, `${JSON.stringify({ ...PROGRAM_FORMAT, ...file }, null, 2)}\n`);
}
