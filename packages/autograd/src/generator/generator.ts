import { InputError } from "@kit/core";
import { excerpt, isRecord } from "@kit/core/internal";
import { type Schema, toJsonSchema } from "@kit/dataclass";
import { validate, withInlineRoot } from "@kit/dataclass/internal";
import { prompt } from "@kit/prompt";
import { modelStep } from "../operations/model-step.js";
import type { Program, RunOptions } from "../programs/program.js";
import { labelAsOutput } from "../steps/label-as-output.js";
import { declareStep, type RowView } from "../steps/program-step.js";
import { type Traced, unwrap } from "../variables/unwrap.js";
import { Variable } from "../variables/variable.js";
import { buildMessages, describeInput, imagesOf } from "./build-messages.js";
import { createParameters, type GeneratorParameters } from "./create-parameters.js";
import { pickDemos } from "./demos.js";
import type { Generation } from "./generation.js";
import type { GeneratorDefinition, GeneratorOptions } from "./generator-options.js";
import { templateOf } from "./instructions.js";
import type { ReplyFormat } from "./reply-format.js";
import { type GeneratorEvent, type OnText, streamGeneration } from "./stream-generation.js";
import { refusedToWriteReasoning, type WayToAsk, wayChooser } from "./ways-to-ask.js";

export interface GeneratorProgram<I = never, O = unknown> extends Program<I, O> {
  (input: Traced<I>, options?: RunOptions): Promise<Generation<O>>;
  /** The same call, as events. It starts at once; leaving the loop aborts it. */
  stream(input: Traced<I>, options?: RunOptions): AsyncIterable<GeneratorEvent<O>>;
  readonly parameters: GeneratorParameters;
  readonly definition: GeneratorDefinition;
}

/** Whether a program is one generator and no code of the user's, so that its description is all there is to it. */
export function isGenerator(program: object): program is GeneratorProgram {
  return "definition" in program;
}

async function readInput(given: unknown, schema: Schema): Promise<Record<string, unknown>> {
  const input = await validate(schema, given);
  if (input.ok) return input.value as Record<string, unknown>;
  throw new InputError("invalid_input", `The input does not fit the generator's schema: ${input.problem}.`);
}

function inputSources(given: unknown): Record<string, unknown> {
  if (given instanceof Variable || !isRecord(given)) return { input: given };
  return Object.fromEntries(Object.entries(given).map(([field, value]) => [`input ${field}`, value]));
}

function declareGenerator(
  definition: GeneratorDefinition,
  parameters: GeneratorParameters,
  formatNow: () => ReplyFormat,
): void {
  const { name, model, embeddingModel, input, output, settings, ...layout } = definition;
  const rowView: RowView = {
    input: (given) => readInput(given, input).catch(() => undefined),
    async answer(label) {
      const answer = await labelAsOutput(label, output);
      if (answer === undefined) return undefined;
      return { output: answer, reply: formatNow().write({ input: {}, output: answer, reasoning: "" }) };
    },
    returned: (answer) => answer,
  };
  const schemas = { input: toJsonSchema(input), output: output && toJsonSchema(output) };
  declareStep({ kind: "generator", name, model, embeddingModel, ...schemas, settings, layout, parameters, rowView });
}

/** One model call with typed input and output, whose instructions, demos and other parameters can be trained. */
export function generator<I extends object, O = string>(declaration: GeneratorOptions<I, O>): GeneratorProgram<I, O> {
  const options = { ...declaration, input: withInlineRoot(declaration.input) };
  const { instructions: _instructions, demos: _demos, parameters: _parameters, ...definition } = options;
  const parameters = createParameters(options);
  const { instructions, demos, ...further } = parameters;
  const { model, embeddingModel, roles, images = [] } = definition;
  const name = definition.name ?? `the generator "${excerpt(instructions.value, 40)}"`;
  const waysFor = wayChooser(definition);
  const template = definition.template === undefined ? undefined : prompt(definition.template);
  declareGenerator(definition, parameters, () => waysFor(demos).first.format);

  async function call(given: Traced<I>, { refresh, signal }: RunOptions = {}, onText?: OnText) {
    const input = await readInput(unwrap(given as unknown), definition.input);
    const shown = await pickDemos(demos, input, { leftOut: images, embeddingModel, signal });
    const layout = { instructions: templateOf(instructions.current), template, roles, values: unwrap(further), images };
    const ask = ({ format, settings }: WayToAsk) =>
      modelStep({
        name,
        model,
        messages: buildMessages(input, { ...layout, format, demos: shown }),
        options: { ...settings, schema: format.schema, refresh, signal },
        sources: { ...parameters, ...inputSources(given) },
        input,
        describeInput: () => describeInput(input, images),
        images: imagesOf(input, images),
        read: format.read,
        onText: onText && ((text) => onText(text, format)),
      });

    const ways = waysFor(demos);
    const way = ways.first;
    let generation = await ask(way);
    // The refusal is not remembered, because a replayed run must make the same requests in whatever order its rows run.
    const mayAskAgain = way === ways.inReply && !(onText && generation.reply.text);
    if (ways.byThinking && mayAskAgain && refusedToWriteReasoning(generation.reply))
      generation = await ask(ways.byThinking);
    if (generation.error) throw generation.error;
    return generation as Generation<O>;
  }

  const program = (input: Traced<I>, runOptions?: RunOptions) => call(input, runOptions);
  const stream = (input: Traced<I>, runOptions?: RunOptions) =>
    streamGeneration((signal, onText) => call(input, { ...runOptions, signal }, onText), runOptions?.signal);
  return Object.assign(program, { stream, parameters, definition });
}
