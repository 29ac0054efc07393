import { imagePlaceholder } from "@kit/core/internal";
import { ParseError } from "@kit/dataclass";
import { inlineRoot } from "@kit/dataclass/internal";
import { type CallOptions, type Message, type Model, type Reply, textOf } from "@kit/models";
import { criticized, exchangeOf, transcriptOf } from "../critic/criticized.js";
import { Generation } from "../generator/generation.js";
import { textAndImages } from "../images/images.js";
import { currentScope, scopedModel, scopedRefresh, scopedSignal } from "../programs/scope.js";
import { Parameter } from "../variables/parameter.js";
import { type NamedInput, unwrap } from "../variables/unwrap.js";
import type { Variable } from "../variables/variable.js";

export interface ModelStepOptions<T> {
  name: string;
  model: Model;
  messages: readonly Message[];
  options?: CallOptions;
  /** The parameters and earlier results that the messages were made from, under the names that a critic should see. */
  sources: Record<string, unknown>;
  /** What varies from call to call. It becomes the input of a demo. */
  input: Record<string, unknown>;
  /** The input as an optimiser should read it. Default: its JSON. */
  describeInput?(): string;
  /** The URLs of the input's images, which a critic and an optimiser are shown. */
  images?: readonly string[];
  /** Takes the value out of the reply. A `ParseError` from it ends up as the result's `error`. */
  read(reply: Reply): { value: T; reasoning?: string } | Promise<{ value: T; reasoning?: string }>;
  /** With it, the reply is streamed. */
  onText?(text: string): void;
}

async function send({ model: given, messages, options = {}, onText }: ModelStepOptions<unknown>): Promise<Reply> {
  const model = scopedModel(given);
  const schema = model.capabilities?.schema === false ? undefined : options.schema;
  const { refresh, signal, ...rest } = options;
  const request = {
    ...rest,
    ...(scopedRefresh(refresh) && { refresh: true }),
    schema: schema && inlineRoot(schema),
    signal: scopedSignal(signal),
  };
  if (!onText) return model.generate(messages, request);

  let reply: Reply | undefined;
  for await (const event of model.stream(messages, request)) {
    if (event.type === "text") onText(event.text);
    else if (event.type === "finish") reply = event.reply;
  }
  return reply as Reply;
}

/**
 * A model call as a step: traced, criticised in the backward pass, and budgeted and journaled in training. Generators,
 * chat completions and agents are built on it.
 */
export async function modelStep<T>(call: ModelStepOptions<T>): Promise<Generation<T>> {
  const { name, messages, input } = call;
  const scope = currentScope();
  const record = scope.onCall?.();
  const names = new Map<Variable, string>();
  unwrap(call.sources, (variable, path) => names.has(variable) || names.set(variable, path));
  const parameters = [...names.keys()].filter((variable) => variable instanceof Parameter);

  const reply = await (scope.reply?.({ input, parameters }) ?? send(call));
  let answer: { value: T; reasoning?: string; error?: ParseError };
  try {
    answer = await call.read(reply);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    answer = { value: reply.text as T, error };
  }

  const step = criticized({
    name,
    description: "A call to a language model.",
    suspects: [...names].flatMap(([variable, name]): NamedInput[] => (variable.traced ? [{ name, variable }] : [])),
    exchange() {
      const described = call.describeInput?.() ?? textAndImages(input).text;
      // A judge's input holds only the placeholders of its images.
      const mentioned = (scope.images ?? []).filter((url) => described.includes(imagePlaceholder(url)));
      const output = textOf({ role: "assistant", content: reply.parts ?? reply.text });
      return exchangeOf(described, output, [...(call.images ?? []), ...mentioned]);
    },
    transcript: () => transcriptOf(messages),
  });
  const generation = new Generation(
    answer.value,
    `answer of ${name}`,
    { input, messages, reply, parameters, ...answer },
    step,
  );
  record?.(generation);
  return generation;
}
