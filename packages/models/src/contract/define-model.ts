import type { CallOptions, Model, ModelRequest, Prompt } from "./model.js";
import type { Reply, StreamEvent } from "./reply.js";

export interface ModelDefinition extends Omit<Model, "generate" | "stream"> {
  generate(request: ModelRequest): Promise<Reply>;
  /** Without it, a stream gives the whole reply as one piece. */
  stream?(request: ModelRequest): AsyncIterable<StreamEvent>;
}

const withoutUndefined = <T extends object>(values: T) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as T;

/** Makes a model from functions that answer a request. */
export function defineModel({ generate, stream, ...facts }: ModelDefinition): Model {
  const settings = withoutUndefined(facts.settings ?? {});

  function toRequest(prompt: Prompt, options: CallOptions = {}): ModelRequest {
    options.signal?.throwIfAborted();
    const messages = typeof prompt === "string" ? [{ role: "user", content: prompt } as const] : prompt;
    return { ...settings, ...withoutUndefined(options), messages };
  }

  return {
    ...facts,
    settings,
    generate: async (prompt, options) => generate(toRequest(prompt, options)),
    async *stream(prompt, options) {
      const request = toRequest(prompt, options);
      if (stream) return yield* stream(request);
      const reply = await generate(request);
      if (reply.text) yield { type: "text", text: reply.text };
      yield { type: "finish", reply };
    },
  };
}
