import { type GeneratorOptions, type GeneratorProgram, generator } from "@kit/autograd";
import { placedBy } from "@kit/autograd/internal";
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

/** Chat messages that place some of the columns show the model no others, so those are no part of the input. */
function narrowed(input: JsonSchema, placed: readonly string[], images: readonly string[]): JsonSchema {
  const names = Object.keys(input.properties ?? {});
  // A name that is no column is an error, whose message should list them all.
  if (placed.length === 0 || placed.some((name) => !names.includes(name))) return input;
  const isShown = (name: string) => placed.includes(name) || images.includes(name);
  const properties = Object.fromEntries(Object.entries(input.properties ?? {}).filter(([name]) => isShown(name)));
  return { ...input, properties, required: input.required?.filter(isShown) };
}

/** The plain program for a task: its input columns in, its target columns out. */
export function taskProgram(
  { input, output, images }: { input: JsonSchema; output?: JsonSchema; images: readonly string[] },
  { instructions, ...options }: TaskProgramOptions,
): TaskProgram {
  const inputs = Object.keys(input.properties ?? {});
  const answer = Object.keys(output?.properties ?? {}).join(" and ") || "reply";
  const given = instructions ?? `Read the ${inputs.join(" and ")}, and give the right ${answer}.`;
  const text = typeof given === "string" ? withBrackets(given, inputs) : given;
  const placed = typeof text === "string" && options.template === undefined ? placedBy(text) : undefined;
  const roles = options.roles ?? placed !== undefined;
  return generator({
    ...options,
    instructions: text,
    ...(roles && { roles }),
    input: fromJsonSchema(roles ? narrowed(input, placed ?? [], images) : input) as Schema<Record<string, unknown>>,
    output: output && (fromJsonSchema(output) as Schema<Record<string, unknown>>),
    ...(images.length > 0 && { images }),
  });
}
