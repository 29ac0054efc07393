import type { EmbeddingModel, Model } from "@kit/models";
import type { OpenAICompatibleOptions } from "@kit/models/openai-compatible";
import type { Display } from "../terminal/display.js";
import { progressBar } from "../terminal/format.js";

/** `options` have been checked against the provider's table in `known-options.ts`. */
type Provider = (id: string, options: object, display: Display) => Promise<Model>;
type EmbeddingProvider = (id: string, options: object) => Promise<EmbeddingModel>;

const host =
  (provider: OpenAICompatibleOptions["provider"]): Provider =>
  async (id, options) =>
    (await import("@kit/models/openai-compatible")).openaiCompatible(id, { ...options, provider });

/** The providers that come with the command. Each loads only when it is named. */
export const BUNDLED_PROVIDERS: Record<string, Provider> = {
  openai: async (id, options) => (await import("@kit/models/openai")).openai(id, options),
  groq: async (id, options) => (await import("@kit/models/groq")).groq(id, options),
  google: async (id, options) => (await import("@kit/models/google")).google(id, options),
  anthropic: async (id, options) => (await import("@kit/provider-anthropic")).anthropic(id, options),
  bedrock: async (id, options) => (await import("@kit/provider-bedrock")).bedrock(id, options),
  cohere: async (id, options) => (await import("@kit/provider-cohere")).cohere(id, options),
  ollama: async (id, options) => (await import("@kit/provider-ollama")).ollama(id, options),
  "openai-compatible": host("openai-compatible"),
  azure: host("azure"),
  huggingface: host("huggingface"),
  openrouter: host("openrouter"),
  vllm: host("vllm"),
  local: async (id, options, display) =>
    (await import("@kit/provider-local")).local(id || undefined, {
      ...options,
      onDownload: ({ receivedBytes, totalBytes }) =>
        display.status(`Downloading the model, once ${progressBar(receivedBytes, totalBytes)}`),
    }),
  manual: async (id, options, display) =>
    (await import("@kit/models/manual")).manual(id, {
      ...options,
      onWait: ({ request, reply }) => display.line(`Waiting: read ${request} and save the reply as ${reply}`),
    }),
};

const embeddingHost =
  (provider: OpenAICompatibleOptions["provider"]): EmbeddingProvider =>
  async (id, options) =>
    (await import("@kit/models/openai-compatible")).openaiCompatibleEmbedding(id, { ...options, provider });

export const BUNDLED_EMBEDDINGS: Record<string, EmbeddingProvider> = {
  openai: async (id, options) => (await import("@kit/models/openai")).openaiEmbedding(id, options),
  google: async (id, options) => (await import("@kit/models/google")).googleEmbedding(id, options),
  cohere: async (id, options) => (await import("@kit/provider-cohere")).cohereEmbedding(id, options),
  ollama: async (id, options) => (await import("@kit/provider-ollama")).ollamaEmbedding(id, options),
  "openai-compatible": embeddingHost("openai-compatible"),
  azure: embeddingHost("azure"),
  openrouter: embeddingHost("openrouter"),
  vllm: embeddingHost("vllm"),
};
