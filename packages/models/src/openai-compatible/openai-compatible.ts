import { InputError } from "@kit/core";
import { chatCaching } from "../chat-completions/chat-caching.js";
import type { Dialect } from "../chat-completions/chat-request.js";
import { embeddings } from "../chat-completions/protocols.js";
import type { EmbeddingModel } from "../contract/embedding-model.js";
import type { Model } from "../contract/model.js";
import { type EmbeddingClientOptions, httpEmbeddingModel } from "../http/http-embedding-model.js";
import { type ClientOptions, httpModel } from "../http/http-model.js";
import type { Service } from "../http/service.js";
import { type ApiOption, eitherApi } from "../responses/either-api.js";
import { HOSTS } from "./hosts.js";

interface HostOption {
  /** A known host, which brings its address, variables and prices. Default: none, and `baseUrl` says where. */
  provider?: keyof typeof HOSTS;
}

export interface OpenAICompatibleOptions
  extends ClientOptions,
    HostOption,
    ApiOption,
    Pick<Partial<Dialect>, "maxTokensField"> {}

function hostOf({ provider = "openai-compatible" }: HostOption): Service & Partial<Dialect> {
  if (Object.hasOwn(HOSTS, provider)) return { provider, ...HOSTS[provider] };
  throw new InputError(
    "invalid_option",
    `provider must be one of ${Object.keys(HOSTS).join(", ")}, not "${provider}".`,
  );
}

/** A chat model on any server that speaks OpenAI's API, without the SDK. `OPENAI_API_KEY` is never sent to it. */
export function openaiCompatible(id: string, options: OpenAICompatibleOptions = {}): Model {
  const host = hostOf(options);
  const maxTokensField = options.maxTokensField ?? host.maxTokensField ?? "max_tokens";
  // A gateway may pass on OpenAI's advice to use the Responses API without having that API itself.
  const api = options.api ?? (host.provider === "azure" ? undefined : "chat");
  const caching = chatCaching(host.provider, id);
  // The Responses API has only OpenAI's kind of mark.
  const usable = api !== "responses" || caching.caching !== "marked";
  const protocol = eitherApi(host, { maxTokensField, reportsCost: host.reportsCost, ...(usable && caching) }, api);
  // Claude refuses to write its reasoning into a reply, through whichever server it is reached.
  const capabilities = { ...protocol.capabilities, ...(id.includes("claude") && { reasoning: true }) };
  return httpModel(id, { ...protocol, capabilities }, options);
}

/** An embedding model on such a server. Their limits differ, so a batch is 32 texts unless `batchSize` is set. */
export function openaiCompatibleEmbedding(
  id: string,
  options: EmbeddingClientOptions & HostOption = {},
): EmbeddingModel {
  return httpEmbeddingModel(id, embeddings(hostOf(options), { format: "float", batchSize: 32 }), options);
}
