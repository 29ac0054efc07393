import type { EmbeddingModel, Model } from "@kit/models";
import type { OpenAICompatibleOptions } from "@kit/models/openai-compatible";
import type { Display } from "../terminal/display.js";
import { progressBar } from "../terminal/format.js";

type Provider = (id: string, display: Display) => Promise<Model>;

const host =
  (provider: OpenAICompatibleOptions["provider"]): Provider =>
  async (id) =>
    (await import("@kit/models/openai-compatible")).openaiCompatible(id, { provider });

/** The providers that come with the command. Each loads only when it is named. */
export const BUNDLED_PROVIDERS: Record<string, Provider> = {
  openai: async (id) => (await import("@kit/models/openai")).openai(id),
  groq: async (id) => (await import("@kit/models/groq")).groq(id),
  google: async (id) => (await import("@kit/models/google")).google(id),
  anthropic: async (id) => (await import("@kit/provider-anthropic")).anthropic(id),
  bedrock: async (id) => (await import("@kit/provider-bedrock")).bedrock(id),
  cohere: async (id) => (await import("@kit/provider-cohere")).cohere(id),
  ollama: async (id) => (await import("@kit/provider-ollama")).ollama(id),
  "openai-compatible": host("openai-compatible"),
  azure: host("azure"),
  huggingface: host("huggingface"),
  openrouter: host("openrouter"),
  vllm: host("vllm"),
  local: async (id, display) =>
    (await import("@kit/provider-local")).local(id || undefined, {
      onDownload: ({ receivedBytes, totalBytes }) =>
        display.status(`Downloading the model, once ${progressBar(receivedBytes, totalBytes)}`),
    }),
  manual: async (id, display) =>
    (await import("@kit/models/manual")).manual(id, {
      onWait: ({ request, reply }) => display.line(`Waiting: read ${request} and save the reply as ${reply}`),
    }),
};

const embeddingHost = (provider: OpenAICompatibleOptions["provider"]) => async (id: string) =>
  (await import("@kit/models/openai-compatible")).openaiCompatibleEmbedding(id, { provider });

export const BUNDLED_EMBEDDINGS: Record<string, (id: string) => Promise<EmbeddingModel>> = {
  openai: async (id) => (await import("@kit/models/openai")).openaiEmbedding(id),
  google: async (id) => (await import("@kit/models/google")).googleEmbedding(id),
  cohere: async (id) => (await import("@kit/provider-cohere")).cohereEmbedding(id),
  ollama: async (id) => (await import("@kit/provider-ollama")).ollamaEmbedding(id),
  "openai-compatible": embeddingHost("openai-compatible"),
  azure: embeddingHost("azure"),
  openrouter: embeddingHost("openrouter"),
  vllm: embeddingHost("vllm"),
};
