import type { LanguageModelV3 } from "@ai-sdk/provider";
import { InputError } from "@kit/core";
import { type Capabilities, defineModel, type Model, type ModelSettings, type Price } from "@kit/models";
import {
  type ClientOptions,
  type PolicyOptions,
  throughProxy,
  withoutCacheMarks,
  withPolicies,
  withPromptCache,
} from "@kit/models/http";
import { callOptions } from "./call-options.js";
import { readResult, readStream } from "./read-result.js";
import { sortError } from "./sort-error.js";

/** A language model of `ai` 6 or 7. */
export interface AiSdkModel {
  readonly specificationVersion: "v3" | "v4";
  readonly provider: string;
  readonly modelId: string;
  doGenerate(options: never): PromiseLike<unknown>;
  doStream(options: never): PromiseLike<unknown>;
}

export interface AiSdkOptions extends ModelSettings, PolicyOptions, Pick<ClientOptions, "promptCache"> {
  /** The model doesn't tell where its server is. Name it to keep two servers' cached replies and rate limits apart. */
  endpoint?: string;
  /** The model doesn't show its key either. It isn't sent from here: it is only kept out of errors. */
  apiKey?: string;
  price?: Price;
  /** Default: all three. */
  capabilities?: Capabilities;
}

/** Only these providers pass marks on to Claude. OpenAI's models from gpt-5.6 on need marks that are not sent from here. */
function cachingOf({ provider, id }: Pick<Model, "provider" | "id">) {
  if (id.includes("claude") && /anthropic|bedrock|vertex|openrouter|gateway/i.test(provider)) return "marked";
  return /^(gpt-4|gpt-5(?!\.[6-9])|o\d|gemini)/.test(id) ? "automatic" : undefined;
}

/** Any language model of the Vercel AI SDK as a kit model, with kit's retry, rate control and time-out. */
export function aiSdk(source: AiSdkModel, options: AiSdkOptions = {}): Model {
  const version = source?.specificationVersion;
  if (version !== "v3" && version !== "v4") {
    throw new InputError(
      "invalid_option",
      'aiSdk takes a model object of AI SDK 6 or 7, such as mistral("mistral-small"), not a name or an older model.',
    );
  }
  const {
    endpoint,
    apiKey,
    price,
    capabilities,
    maxAttempts,
    retryDelayMs,
    onRetry,
    timeoutMs,
    rateLimit,
    promptCache,
    ...settings
  } = options;
  // The two versions differ only where `callOptions` says.
  const model = source as unknown as LanguageModelV3;
  const facts = { provider: source.provider.split(".")[0] as string, id: source.modelId, endpoint };

  const client = withPolicies(
    defineModel({
      ...facts,
      settings,
      price,
      capabilities: { schema: true, tools: true, images: true, ...capabilities },
      supports: [
        ...(["temperature", "topP", "maxTokens", "seed", "stop"] as const),
        ...(capabilities?.schema === false ? [] : (["schema"] as const)),
        ...(capabilities?.tools === false ? [] : (["tools", "toolChoice"] as const)),
        ...(version === "v4" ? (["reasoningEffort"] as const) : []),
      ],
      stepDowns: [withoutCacheMarks],
      async generate(request) {
        try {
          const result = await throughProxy(async () => model.doGenerate(callOptions(request, version)));
          return { ...readResult(result), raw: result.response?.body ?? result.content };
        } catch (error) {
          request.signal?.throwIfAborted();
          throw sortError(error, facts, apiKey);
        }
      },
      async *stream(request) {
        try {
          const { stream } = await throughProxy(async () => model.doStream(callOptions(request, version)));
          yield* readStream(stream);
        } catch (error) {
          request.signal?.throwIfAborted();
          throw sortError(error, facts, apiKey);
        }
      },
    }),
    { maxAttempts, retryDelayMs, onRetry, timeoutMs, rateLimit },
  );
  return withPromptCache(client, cachingOf(facts), { promptCache });
}
