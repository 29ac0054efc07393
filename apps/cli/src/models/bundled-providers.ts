import type { EmbeddingModel, Model, RetryOptions } from "@kit/models";
import type { OpenAICompatibleOptions } from "@kit/models/openai-compatible";
import type { Display } from "../terminal/display.js";
import { progressBar } from "../terminal/format.js";

type Provider = (id: string, retry: RetryOptions, display: Display) => Promise<Model>;
type EmbeddingProvider = (id: string, retry: RetryOptions) => Promise<EmbeddingModel>;

const host =
  (provider: OpenAICompatibleOptions["provider"]): Provider =>
  async (id, retry) =>
    (await import("@kit/models/openai-compatible")).openaiCompatible(id, { ...retry, provider });

/** The providers that come with the command. Each loads only when it is named. */
export const BUNDLED_PROVIDERS: Record<string, Provider> = {
  openai: async (id, retry) => (await import("@kit/models/openai")).openai(id, retry),
  groq: async (id, retry) => (await import("@kit/models/groq")).groq(id, retry),
  google: async (id, retry) => (await import("@kit/models/google")).google(id, retry),
  anthropic: async (id, retry) => (await import("@kit/provider-anthropic")).anthropic(id, retry),
  bedrock: async (id, retry) => (await import("@kit/provider-bedrock")).bedrock(id, retry),
  cohere: async (id, retry) => (await import("@kit/provider-cohere")).cohere(id, retry),
  ollama: async (id, retry) => (await import("@kit/provider-ollama")).ollama(id, retry),
  "openai-compatible": host("openai-compatible"),
  azure: host("azure"),
  huggingface: host("huggingface"),
  openrouter: host("openrouter"),
  vllm: host("vllm"),
  local: async (id, _retry, display) =>
    (await import("@kit/provider-local")).local(id || undefined, {
      onDownload: ({ receivedBytes, totalBytes }) =>
        display.status(`Downloading the model, once ${progressBar(receivedBytes, totalBytes)}`),
    }),
  manual: async (id, _retry, display) =>
    (await import("@kit/models/manual")).manual(id, {
      onWait: ({ request, reply }) => display.line(`Waiting: read ${request} and save the reply as ${reply}`),
    }),
};

const embeddingHost =
  (provider: OpenAICompatibleOptions["provider"]): EmbeddingProvider =>
  async (id, retry) =>
    (await import("@kit/models/openai-compatible")).openaiCompatibleEmbedding(id, { ...retry, provider });

export const BUNDLED_EMBEDDINGS: Record<string, EmbeddingProvider> = {
  openai: async (id, retry) => (await import("@kit/models/openai")).openaiEmbedding(id, retry),
  google: async (id, retry) => (await import("@kit/models/google")).googleEmbedding(id, retry),
  cohere: async (id, retry) => (await import("@kit/provider-cohere")).cohereEmbedding(id, retry),
  ollama: async (id, retry) => (await import("@kit/provider-ollama")).ollamaEmbedding(id, retry),
  "openai-compatible": embeddingHost("openai-compatible"),
  azure: embeddingHost("azure"),
  openrouter: embeddingHost("openrouter"),
  vllm: embeddingHost("vllm"),
};
