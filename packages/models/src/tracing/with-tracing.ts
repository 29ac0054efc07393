import type { Model, ModelRequest } from "../contract/model.js";
import { wrapModel } from "../wrappers/wrap-model.js";
import { replyAttributes, requestAttributes } from "./span-attributes.js";
import { startSpan } from "./start-span.js";

export interface TracingOptions {
  /** Also record prompts, replies and the text of errors, which may be private. Default false. */
  captureContent?: boolean;
}

/** Records each call as a span with OpenTelemetry's GenAI names, on the tracer provider that you have registered. */
export function withTracing(model: Model, { captureContent = false }: TracingOptions = {}): Model {
  function begin(request: ModelRequest) {
    const attributes = requestAttributes(model, request, captureContent);
    return startSpan(`chat ${model.id}`, { tracer: "@kit/models", kind: "CLIENT", attributes, captureContent });
  }

  const traced = wrapModel(model, {
    async generate(request, next) {
      const span = await begin(request);
      try {
        const reply = await span.within(() => next(request));
        span.set(replyAttributes(reply, captureContent));
        return reply;
      } catch (error) {
        throw span.fail(error);
      } finally {
        span.end();
      }
    },
    async *stream(request, next) {
      const span = await begin(request);
      const events = next(request)[Symbol.asyncIterator]();
      try {
        for (;;) {
          const { done, value } = await span.within(() => events.next());
          if (done) return;
          if (value.type === "finish") span.set(replyAttributes(value.reply, captureContent));
          yield value;
        }
      } catch (error) {
        throw span.fail(error);
      } finally {
        span.end();
        await events.return?.();
      }
    },
  });
  return { ...traced, tracing: { captureContent } };
}
