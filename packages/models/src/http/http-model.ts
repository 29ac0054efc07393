import { unsupported, withWarnings } from "../contract/check-request.js";
import { defineModel } from "../contract/define-model.js";
import type { Capabilities, Model, ModelRequest, ModelSettings, SettingName } from "../contract/model.js";
import { ModelError } from "../contract/model-error.js";
import type { ModelWarning, Reply, StreamEvent } from "../contract/reply.js";
import type { Price } from "../cost/price-of.js";
import { withoutCacheMarks } from "../prompt-cache/marks.js";
import { type Caching, type PromptCacheOption, promptCaching } from "../prompt-cache/prompt-cache.js";
import { callOf } from "../wrappers/policy.js";
import { connect } from "./connect.js";
import { withEstimatedUsage } from "./estimated-usage.js";
import { type RequestDraft, toHttpRequest } from "./request-draft.js";
import type { ConnectionOptions, Failure, Service } from "./service.js";
import { type ReplyDraft, toReply } from "./to-reply.js";

/** The options that every chat client takes. */
export interface ClientOptions extends ConnectionOptions, ModelSettings, PromptCacheOption {
  price?: Price;
  /** Corrects what the client assumes of this model. */
  capabilities?: Capabilities;
}

export interface RequestContext {
  id: string;
  stream: boolean;
  /** Tells the caller that a setting could not be honoured this time, and why. */
  warn(setting: SettingName, reason: string): void;
}

/** A stream's pieces as they come, then the whole reply, or nothing if the stream ended too soon. */
export type StreamReading = AsyncGenerator<Exclude<StreamEvent, { type: "finish" }>, ReplyDraft | undefined>;

/** How to talk to one kind of chat server. `Body` is its answer, and `Event` one event of its streams. */
export interface ChatProtocol<Body = unknown, Event = unknown> extends Service {
  /** Default: none of them. */
  capabilities?: Capabilities;
  /** The settings that `buildRequest` sends, besides those that follow from `capabilities`. Others become warnings. */
  supports?: readonly SettingName[];
  /** Where marks are needed, `buildRequest` sends those of `markedPartsOf`. Default: "automatic", once a reply shows it. */
  caching?: Caching;
  buildRequest(request: ModelRequest, context: RequestContext): RequestDraft;
  readReply(body: Body): ReplyDraft;
  /** It should return at the protocol's end marker. Without it, a stream gives the whole reply as one piece. */
  readStream?(events: AsyncIterable<Event>): StreamReading;
  /** For a server that sends a usable reply inside an error. */
  recover?(failure: Failure): ReplyDraft | undefined;
}

/** Named one by one, so that no other option, least of all a key, can reach a request's key or a saved program. */
function settingsOf(options: ModelSettings): ModelSettings {
  const { temperature, maxTokens, seed, stop, topP, choices, logprobs, reasoningEffort, providerOptions } = options;
  return { temperature, maxTokens, seed, stop, topP, choices, logprobs, reasoningEffort, providerOptions };
}

/** A chat model on a server. Keys, retry, rate control, time-outs, errors and warnings are taken care of. */
export function httpModel<Body, Event>(
  id: string,
  protocol: ChatProtocol<Body, Event>,
  options: ClientOptions = {},
): Model {
  const { facts, prepare, ...connection } = connect(protocol, id, options);
  const capabilities = {
    schema: false,
    tools: false,
    images: false,
    ...protocol.capabilities,
    ...options.capabilities,
  };
  const { readStream, caching } = protocol;
  const cache = promptCaching(facts, caching, options);
  const sendsMarks = caching !== undefined && caching !== "automatic";

  function build(request: ModelRequest, stream: boolean) {
    const warnings: ModelWarning[] = [];
    const warn = (setting: SettingName, reason: string) => void warnings.push(unsupported(facts, setting, reason));
    const draft = protocol.buildRequest(request, { id, stream, warn });
    return { warnings, ...toHttpRequest(draft, request.providerOptions?.[facts.provider]) };
  }

  const read = (body: Body) => ({ ...toReply(protocol.readReply(body)), raw: body });

  async function generate(request: ModelRequest): Promise<Reply> {
    function recover(failure: Failure) {
      const draft = protocol.recover?.(failure);
      return draft && (draft.usage ? toReply(draft) : withEstimatedUsage(draft, request));
    }
    const { warnings, ...sent } = build(request, false);
    return withWarnings(await connection.send(sent, callOf(request), read, recover), warnings);
  }

  const stream =
    readStream &&
    ((request: ModelRequest) => {
      const { warnings, ...sent } = build(request, true);
      return connection.stream(sent, callOf(request), async function* (events: AsyncIterable<Event>) {
        const draft = yield* readStream(events);
        if (!draft) throw new ModelError("server_error", "The stream ended before the reply did. Try again.");
        yield { type: "finish", reply: withWarnings(toReply(draft), warnings) } as const;
      });
    });

  return defineModel({
    ...facts,
    settings: settingsOf(options),
    price: options.price,
    capabilities,
    supports: [
      ...(protocol.supports ?? []),
      ...(capabilities.schema ? (["schema"] as const) : []),
      ...(capabilities.tools ? (["tools", "toolChoice"] as const) : []),
    ],
    stepDowns: [...(sendsMarks ? [withoutCacheMarks] : []), ...(facts.stepDowns ?? [])],
    cachesPrompts: cache.cachesPrompts,
    prepare,
    generate: (request) => cache.generate(request, generate),
    stream: stream && ((request) => cache.stream(request, stream)),
  });
}
