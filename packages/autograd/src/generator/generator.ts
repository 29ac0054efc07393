import { InputError, isRecord } from "@kit/core";
import { jsonInstructions, ParseError, type Schema, toJsonSchema, validate } from "@kit/dataclass";
import { type Model, type ModelSettings, textOf } from "@kit/models";
import { criticized } from "../critic/criticized.js";
import type { Inputs, Program, RunOptions } from "../programs/program.js";
import { currentScope, scopedSignal } from "../programs/scope.js";
import { Parameter } from "../variables/parameter.js";
import { unwrap, Variable } from "../variables/variable.js";
import { buildMessages, describeInput } from "./build-messages.js";
import { type Demo, type Demos, demosFault, pickDemos } from "./demos.js";
import { Generation } from "./generation.js";
import { instructionsFault, templateOf } from "./instructions.js";
import { readReply } from "./read-reply.js";

export interface GeneratorOptions<I = unknown, O = unknown> {
  model: Model;
  /** What to do. A Handlebars template, which may place the input's fields: `Translate {{text}} into {{language}}.` */
  instructions: string;
  /** An object schema. */
  input: Schema<I>;
  /** Without it, the value is the reply's text. */
  output?: Schema<O>;
  /** Solved examples to start with. */
  demos?: readonly Demo[];
  settings?: ModelSettings;
}

export interface GeneratorProgram<I = never, O = unknown> extends Program<I, O> {
  (input: Inputs<I>, options?: RunOptions): Promise<Generation<O>>;
  readonly parameters: { readonly instructions: Parameter<string>; readonly demos: Parameter<Demos> };
  /** The parts that training leaves alone. */
  readonly definition: Pick<GeneratorOptions, "model" | "input" | "output" | "settings">;
}

export function isGenerator(program: Program): program is GeneratorProgram {
  return "definition" in program;
}

function createParameters({ instructions, input, demos = [] }: GeneratorOptions): GeneratorProgram["parameters"] {
  const { type, properties = {} } = toJsonSchema(input);
  if (type !== "object") throw new InputError("invalid_schema", "A generator's input must be an object schema.");
  const check = (value: unknown) => instructionsFault(value, Object.keys(properties));
  const parameters = {
    instructions: new Parameter(instructions, { role: "instructions to a language model", check }),
    demos: new Parameter<Demos>({ examples: demos }, { role: "solved examples", kind: "demos", check: demosFault }),
  };
  for (const [name, parameter] of Object.entries(parameters)) {
    const fault = parameter.check(parameter.value);
    if (fault) throw new InputError("invalid_parameter", `The ${name} can't be used: ${fault}.`);
  }
  return Object.freeze(parameters);
}

async function readInput(given: unknown, schema: Schema): Promise<Record<string, unknown>> {
  const plain = isRecord(given) ? Object.fromEntries(Object.entries(given).map(([key, v]) => [key, unwrap(v)])) : given;
  const input = await validate(schema, plain);
  if (input.ok) return input.value as Record<string, unknown>;
  throw new InputError("invalid_input", `The input does not fit the generator's schema: ${input.problem}.`);
}

/** One model call with typed input and output, whose instructions and demos can be trained. */
export function generator<I extends object, O = string>(options: GeneratorOptions<I, O>): GeneratorProgram<I, O> {
  const { model, input: inputSchema, output, settings } = options;
  const parameters = createParameters(options);
  const schema = output && toJsonSchema(output);
  const format = output ? jsonInstructions(output) : "";

  async function call(given: Inputs<I>, runOptions: RunOptions = {}): Promise<Generation<O>> {
    const scope = currentScope();
    const record = scope.onCall?.();
    const [instructions, demos] = [parameters.instructions.current, parameters.demos.current];
    const input = await readInput(given, inputSchema);
    const shown = await pickDemos(demos.value, input, scope.exampleId);
    const messages = buildMessages(input, { instructions: templateOf(instructions), format, demos: shown });

    const signal = scopedSignal(runOptions.signal);
    const reply = await (scope.wrapModel?.(model) ?? model).generate(messages, { ...settings, schema, signal });
    const value = await readReply(reply, output);
    const error = value instanceof ParseError ? value : undefined;

    const step = criticized({
      name: "generator",
      description: "A call to a language model.",
      suspects: [["instructions", instructions] as const, ...Object.entries(given)].flatMap(([name, variable]) =>
        variable instanceof Variable && variable.traced ? [{ name, variable: variable.current }] : [],
      ),
      exchange: () => ({ input: describeInput(input), output: reply.text }),
      transcript: () => messages.map((message) => `[${message.role}]\n${textOf(message)}`).join("\n\n"),
    });
    const facts = { input, messages, reply, parameters: [instructions, demos], error };
    const generation = new Generation(error ? reply.text : value, facts, step);
    record?.(generation);
    if (error) throw error;
    return generation as Generation<O>;
  }

  return Object.assign(call, { parameters, definition: { model, input: inputSchema, output, settings } });
}
