import type { EmbeddingModel, Model, Reranker } from "@kit/models";
import {
  type ChatProtocol,
  type ClientOptions,
  type ConnectionOptions,
  type EmbeddingClientOptions,
  type EmbeddingProtocol,
  httpEmbeddingModel,
  httpModel,
  httpReranker,
  type RerankProtocol,
  type Service,
} from "@kit/models/http";
import { type ChatEvent, type ChatResponse, readChatReply, readChatStream } from "./chat-reply.js";
import { chatRequest } from "./chat-request.js";

const COHERE: Service = {
  provider: "cohere",
  baseUrl: "https://api.cohere.com",
  baseUrlVariable: "COHERE_BASE_URL",
  keyVariables: ["CO_API_KEY", "COHERE_API_KEY"],
  // Its 498 is a bad token.
  classify: ({ status }) => (status === 498 ? { code: "unauthorized" } : undefined),
};

const CHAT: ChatProtocol<ChatResponse, ChatEvent> = {
  ...COHERE,
  capabilities: { schema: true, tools: true, images: true },
  supports: ["temperature", "topP", "maxTokens", "seed", "stop", "logprobs", "reasoningEffort"],
  buildRequest: chatRequest,
  readReply: readChatReply,
  readStream: readChatStream,
};

const EMBED: EmbeddingProtocol<{
  embeddings: { float: number[][] };
  meta?: { billed_units?: { input_tokens?: number } };
}> = {
  ...COHERE,
  batchSize: 96,
  buildRequest: (texts, { id, purpose, dimensions }) => ({
    path: "/v2/embed",
    body: {
      model: id,
      texts,
      input_type: `search_${purpose}`,
      embedding_types: ["float"],
      output_dimension: dimensions,
      truncate: "NONE",
    },
  }),
  readReply: ({ embeddings, meta }) => ({ vectors: embeddings.float, inputTokens: meta?.billed_units?.input_tokens }),
};

const RERANK: RerankProtocol<{ results: { index: number; relevance_score: number }[] }> = {
  ...COHERE,
  batchSize: 1000,
  buildRequest: (query, documents, { id }) => ({ path: "/v2/rerank", body: { model: id, query, documents } }),
  readReply: ({ results }) => results.map(({ index, relevance_score }) => ({ index, score: relevance_score })),
};

/** A chat model of Cohere. It reads `CO_API_KEY` or `COHERE_API_KEY`, and `COHERE_BASE_URL`. */
export function cohere(id: string, options?: ClientOptions): Model {
  return httpModel(id, CHAT, options);
}

/** An embedding model of Cohere, such as `embed-v4.0`. A text that is too long for it is an error. */
export function cohereEmbedding(id: string, options?: EmbeddingClientOptions): EmbeddingModel {
  return httpEmbeddingModel(id, EMBED, options);
}

/** A reranker of Cohere, such as `rerank-v3.5`. */
export function cohereReranker(id: string, options?: ConnectionOptions): Reranker {
  return httpReranker(id, RERANK, options);
}
