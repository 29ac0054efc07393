import { defineModel } from "../contract/define-model.js";
import type { CallOptions, Capabilities, Model, ModelSettings } from "../contract/model.js";
import { ModelError } from "../contract/model-error.js";
import type { Reply } from "../contract/reply.js";
import { withoutUndefined } from "../contract/without-undefined.js";

export interface FallbackOptions {
  /** Which failures move on to the next model. Default: every `ModelError`. */
  when?: (error: ModelError) => boolean;
  onFallback?: (error: ModelError, next: Model) => void;
}

/**
 * Tries `fallbacks` in order when `model` fails. Each inherits the settings that it lacks. A stream that has begun is not taken over.
 * The reply's `answeredBy` names a fallback that answered. When all fail, the last error is thrown.
 */
export function withFallback(
  model: Model,
  fallbacks: readonly Model[],
  { when, onFallback }: FallbackOptions = {},
): Model {
  const models = [model, ...fallbacks];
  const all = (name: keyof Capabilities) => models.every(({ capabilities }) => capabilities?.[name]);
  const signed = (reply: Reply, by: Model): Reply =>
    by === model
      ? reply
      : { answeredBy: withoutUndefined({ provider: by.provider, id: by.id, price: by.price }), ...reply };

  function after(index: number, error: unknown): Model {
    const next = models[index + 1];
    if (!next || !(error instanceof ModelError) || when?.(error) === false) throw error;
    onFallback?.(error, next);
    return next;
  }

  /** A request holds the first model's settings. Those that a fallback has set for itself give way. */
  function callFor(current: Model, options: CallOptions): CallOptions {
    const own = Object.keys(current.settings ?? {}) as (keyof ModelSettings)[];
    const inherited = own.filter((name) => options[name] === model.settings?.[name]);
    return { ...options, ...Object.fromEntries(inherited.map((name) => [name, undefined])) };
  }

  return defineModel({
    ...model,
    capabilities: {
      schema: all("schema"),
      tools: all("tools"),
      images: all("images"),
      ...(all("reasoning") && { reasoning: true }),
    },
    async prepare(options) {
      for (let index = 0, current = model; ; index++) {
        try {
          return await current.prepare?.(options);
        } catch (error) {
          current = after(index, error);
        }
      }
    },
    async generate({ messages, ...options }) {
      for (let index = 0, current = model; ; index++) {
        try {
          return signed(await current.generate(messages, callFor(current, options)), current);
        } catch (error) {
          current = after(index, error);
        }
      }
    },
    async *stream({ messages, ...options }) {
      for (let index = 0, current = model; ; index++) {
        let started = false;
        try {
          for await (const event of current.stream(messages, callFor(current, options))) {
            started = true;
            yield event.type === "finish" ? { ...event, reply: signed(event.reply, current) } : event;
          }
          return;
        } catch (error) {
          if (started) throw error;
          current = after(index, error);
        }
      }
    },
  });
}
