import { excerpt, InputError } from "@kit/core";
import { ParseError, type Schema, validate } from "@kit/dataclass";
import type { CallOptions, Message, Model, Reply } from "@kit/models";
import { prompt } from "@kit/prompt";
import { criticized, transcriptOf } from "../critic/criticized.js";
import type { Program, RunOptions } from "../programs/program.js";
import { currentScope, scopedModel, scopedSignal } from "../programs/scope.js";
import { type Traced, unwrapInputs } from "../variables/unwrap.js";
import { buildMessages, describeInput } from "./build-messages.js";
import { createParameters, type GeneratorParameters } from "./create-parameters.js";
import { pickDemos } from "./demos.js";
import { Generation } from "./generation.js";
import type { GeneratorDefinition, GeneratorOptions } from "./generator-options.js";
import { templateOf } from "./instructions.js";
import { replyFormat } from "./reply-format.js";
import { type GeneratorEvent, streamGeneration } from "./stream-generation.js";

export interface GeneratorProgram<I = never, O = unknown> extends Program<I, O> {
  (input: Traced<I>, options?: RunOptions): Promise<Generation<O>>;
  /** The same call, as events. It starts at once; leaving the loop aborts it. */
  stream(input: Traced<I>, options?: RunOptions): AsyncIterable<GeneratorEvent<O>>;
  readonly parameters: GeneratorParameters;
  readonly definition: GeneratorDefinition;
}

export function isGenerator(program: object): program is GeneratorProgram {
  return "definition" in program;
}

async function readInput(given: unknown, schema: Schema): Promise<Record<string, unknown>> {
  const input = await validate(schema, given);
  if (input.ok) return input.value as Record<string, unknown>;
  throw new InputError("invalid_input", `The input does not fit the generator's schema: ${input.problem}.`);
}

async function send(
  model: Model,
  messages: Message[],
  options: CallOptions,
  onText?: (text: string) => void,
): Promise<Reply> {
  if (!onText) return model.generate(messages, options);
  let reply: Reply | undefined;
  for await (const event of model.stream(messages, options)) {
    if (event.type === "text") onText(event.text);
    else if (event.type === "finish") reply = event.reply;
  }
  return reply as Reply;
}

/** One model call with typed input and output, whose instructions, demos and other parameters can be trained. */
export function generator<I extends object, O = string>(options: GeneratorOptions<I, O>): GeneratorProgram<I, O> {
  const { instructions: _instructions, demos: _demos, parameters: _parameters, ...definition } = options;
  const parameters = createParameters(options);
  const { model, settings, images = [] } = definition;
  const name = definition.name ?? `the generator "${excerpt(parameters.instructions.value, 40)}"`;
  const format = replyFormat(definition);
  const template = definition.template === undefined ? undefined : prompt(definition.template);

  async function call(given: Traced<I>, runOptions: RunOptions = {}, onText?: (text: string) => void) {
    const scope = currentScope();
    const record = scope.onCall?.();
    const own = unwrapInputs({ ...parameters });
    const { instructions: _text, demos, ...values } = own.plain;
    const passed = unwrapInputs(given as unknown);
    const input = await readInput(passed.plain, definition.input);
    const instructions = templateOf(parameters.instructions.current);
    const shown = await pickDemos(demos, input, { exampleId: scope.exampleId, leftOut: images });
    const messages = buildMessages(input, { instructions, template, values, format, demos: shown, images });

    const target = scopedModel(model);
    const schema = target.capabilities?.schema === false ? undefined : format.schema;
    const reply = await send(
      target,
      messages,
      { ...settings, schema, signal: scopedSignal(runOptions.signal) },
      onText,
    );
    const answer = await format.read(reply).catch((error: unknown) => {
      if (error instanceof ParseError) return { value: reply.text, reasoning: undefined, error };
      throw error;
    });

    const step = criticized({
      name,
      description: "A call to a language model.",
      suspects: [
        ...own.inputs,
        ...passed.inputs.map((field) => ({ ...field, name: `input${field.name && ` ${field.name}`}` })),
      ],
      exchange: () => ({ input: describeInput(input, images), output: reply.text }),
      transcript: () => transcriptOf(messages),
    });
    const used = Object.values(parameters).map(({ current }) => current);
    const generation = new Generation(
      answer.value as O,
      `answer of ${name}`,
      { input, messages, reply, parameters: used, ...answer },
      step,
    );
    record?.(generation);
    if (generation.error) throw generation.error;
    return generation;
  }

  // A caller such as `Array.map` passes more arguments than two.
  const program = (input: Traced<I>, runOptions?: RunOptions) => call(input, runOptions);
  const stream = (input: Traced<I>, runOptions: RunOptions = {}) =>
    streamGeneration(format, (signal, onText) => call(input, { signal }, onText), runOptions.signal);
  return Object.assign(program, { stream, parameters, definition });
}
