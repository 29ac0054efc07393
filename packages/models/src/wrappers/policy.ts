import type { Model, ModelRequest } from "../contract/model.js";
import { wrapModel } from "./wrap-model.js";

/** What a policy knows of a call, whether to a chat, embedding or any other model. */
export interface Call {
  signal?: AbortSignal;
  /** A guess at the tokens that it will use. */
  tokens(): number;
  /** It has failed before. */
  repeated?: boolean;
}

/** Decides when and how often a call is sent, without looking inside it. */
export interface Policy {
  run<T>(call: Call, send: (call: Call) => Promise<T>): Promise<T>;
  stream<T>(call: Call, send: (call: Call) => AsyncIterable<T>): AsyncIterable<T>;
}

/** `outer` around `inner`. */
export const nest = (outer: Policy, inner: Policy): Policy => ({
  run: (call, send) => outer.run(call, (passed) => inner.run(passed, send)),
  stream: (call, send) => outer.stream(call, (passed) => inner.stream(passed, send)),
});

/** About four characters make a token. An image costs about a thousand, however long its data. */
export const guessTokens = (content: unknown) =>
  Math.ceil(JSON.stringify(content, (_name, value) => (value?.type === "image" ? " ".repeat(4000) : value)).length / 4);

export const callOf = ({ signal, messages, tools, schema, maxTokens = 0 }: ModelRequest): Call => ({
  signal,
  tokens: () => guessTokens([messages, tools, schema]) + maxTokens,
});

export const withPolicy = (model: Model, policy: Policy): Model =>
  wrapModel(model, {
    generate: (request, next) => policy.run(callOf(request), ({ signal }) => next({ ...request, signal })),
    stream: (request, next) => policy.stream(callOf(request), ({ signal }) => next({ ...request, signal })),
  });
