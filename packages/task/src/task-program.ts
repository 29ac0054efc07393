import { type GeneratorOptions, type GeneratorProgram, generator } from "@kit/autograd";
import type { JsonSchema, Schema } from "@kit/dataclass";
import { fromJsonSchema } from "@kit/dataclass/internal";
import type { TaskRow } from "./targets/read-targets.js";

/** All that a generator takes, but for what the task decides. */
export type TaskProgramOptions = Omit<GeneratorOptions, "input" | "output" | "images" | "instructions"> &
  Partial<Pick<GeneratorOptions, "instructions">>;

export type TaskProgram = GeneratorProgram<Record<string, unknown>, Record<string, unknown>>;

/** A file's cells are text. An input with other values, or with none in some rows, takes any. */
export function inputSchema(rows: readonly TaskRow[], inputs: readonly string[]): JsonSchema {
  const valuesOf = (name: string) => rows.map(({ input }) => input[name]);
  const isText = (name: string) => valuesOf(name).every((value) => value === undefined || typeof value === "string");
  return {
    type: "object",
    properties: Object.fromEntries(inputs.map((name) => [name, isText(name) ? { type: "string" } : {}])),
    required: inputs.filter((name) => !valuesOf(name).includes(undefined)),
  };
}

/** A template would read `{{inputs.question}}` as a path and `{{first name}}` as a call, so such names get brackets. */
function withBrackets(instructions: string, inputs: readonly string[]): string {
  return instructions.replace(/(?<!\\)\{\{\s*([^{}[\]]+?)\s*\}\}/g, (placeholder, name) =>
    inputs.includes(name) && /[^\p{L}\p{N}_-]/u.test(name) ? `{{[${name}]}}` : placeholder,
  );
}

/** The plain program for a task: its input columns in, its target columns out. */
export function taskProgram(
  { input, output, images }: { input: JsonSchema; output?: JsonSchema; images: readonly string[] },
  { instructions, ...options }: TaskProgramOptions,
): TaskProgram {
  const inputs = Object.keys(input.properties ?? {});
  const answer = Object.keys(output?.properties ?? {}).join(" and ") || "reply";
  const given = instructions ?? `Read the ${inputs.join(" and ")}, and give the right ${answer}.`;
  return generator({
    ...options,
    instructions: typeof given === "string" ? withBrackets(given, inputs) : given,
    input: fromJsonSchema(input) as Schema<Record<string, unknown>>,
    output: output && (fromJsonSchema(output) as Schema<Record<string, unknown>>),
    ...(images.length > 0 && { images }),
  });
}
