import { defineModel } from "../contract/define-model.js";
import type { Model, ModelRequest } from "../contract/model.js";
import type { Reply, StreamEvent } from "../contract/reply.js";

/** Behaviour around a model's calls. `next` is the wrapped model. */
export interface Wrapper {
  generate(request: ModelRequest, next: (request: ModelRequest) => Promise<Reply>): Promise<Reply>;
  /** Without it, streams go through `generate` and arrive as one piece, so that no call escapes the wrapper. */
  stream?(
    request: ModelRequest,
    next: (request: ModelRequest) => AsyncIterable<StreamEvent>,
  ): AsyncIterable<StreamEvent>;
}

/** The same model, with `wrapper` around its calls. */
export function wrapModel(model: Model, { generate, stream }: Wrapper): Model {
  return defineModel({
    ...model,
    prepare: model.prepare?.bind(model),
    generate: (request) => generate(request, ({ messages, ...options }) => model.generate(messages, options)),
    stream: stream && ((request) => stream(request, ({ messages, ...options }) => model.stream(messages, options))),
  });
}
