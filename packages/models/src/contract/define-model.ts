import type { StepDown } from "../step-down/step.js";
import { steppingDown } from "../step-down/stepping-down.js";
import { checkRequest, withWarnings } from "./check-request.js";
import type { CallOptions, Model, ModelRequest, Prompt, SettingName } from "./model.js";
import type { Reply, StreamEvent } from "./reply.js";
import { withoutUndefined } from "./without-undefined.js";

export interface ModelDefinition extends Omit<Model, "generate" | "stream"> {
  /**
   * The settings that the model honours. Where this is given, any other is taken off the request and becomes a warning
   * on the reply, and an image is an error unless `capabilities.images` is set. A setting or a schema that is refused
   * with a `bad_request` which names it is then stepped down too.
   */
  supports?: readonly SettingName[];
  /** The provider's own ways to step down, which are tried before the general ones. They need `supports`. */
  stepDowns?: readonly StepDown[];
  generate(request: ModelRequest): Promise<Reply>;
  /** Without it, a stream gives the whole reply as one piece. */
  stream?(request: ModelRequest): AsyncIterable<StreamEvent>;
}

/** A finished reply as a stream. */
export function* eventsOf(reply: Reply): Iterable<StreamEvent> {
  if (reply.reasoning) yield { type: "reasoning", text: reply.reasoning };
  if (reply.text) yield { type: "text", text: reply.text };
  yield { type: "finish", reply };
}

/** Makes a model from functions that answer a request. */
export function defineModel({ generate, stream, supports, stepDowns, ...facts }: ModelDefinition): Model {
  const settings = withoutUndefined(facts.settings ?? {});
  const stepping = supports && steppingDown(facts, stepDowns);
  const whole = stepping ? (request: ModelRequest) => stepping.generate(request, generate) : generate;
  const pieces = stepping && stream ? (request: ModelRequest) => stepping.stream(request, stream) : stream;

  function toRequest(prompt: Prompt, options: CallOptions = {}) {
    options.signal?.throwIfAborted();
    const messages = typeof prompt === "string" ? [{ role: "user", content: prompt } as const] : prompt;
    const request = { ...settings, ...withoutUndefined(options), messages };
    return supports ? checkRequest(facts, supports, request) : { request, warnings: [] };
  }

  return {
    ...facts,
    settings,
    async generate(prompt, options) {
      const { request, warnings } = toRequest(prompt, options);
      return withWarnings(await whole(request), warnings);
    },
    async *stream(prompt, options) {
      const { request, warnings } = toRequest(prompt, options);
      for await (const event of pieces ? pieces(request) : eventsOf(await whole(request))) {
        yield event.type === "finish" ? { ...event, reply: withWarnings(event.reply, warnings) } : event;
      }
    },
  };
}
