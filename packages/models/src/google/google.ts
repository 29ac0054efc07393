import type { EmbeddingModel } from "../contract/embedding-model.js";
import type { Model } from "../contract/model.js";
import {
  type EmbeddingClientOptions,
  type EmbeddingProtocol,
  httpEmbeddingModel,
} from "../http/http-embedding-model.js";
import { type ChatProtocol, type ClientOptions, httpModel } from "../http/http-model.js";
import { mergeFields } from "../http/merge-fields.js";
import { toJsonMode } from "../step-down/schema-steps.js";
import { type GeminiResponse, readGeminiReply, readGeminiStream } from "./gemini-reply.js";
import { geminiRequest, modelPath } from "./gemini-request.js";
import { GOOGLE } from "./service.js";

const CHAT: ChatProtocol<GeminiResponse, GeminiResponse> = {
  ...GOOGLE,
  capabilities: { schema: true, tools: true, images: true },
  supports: ["temperature", "topP", "maxTokens", "seed", "stop", "choices", "logprobs", "reasoningEffort"],
  caching: "automatic",
  buildRequest: geminiRequest,
  readReply: readGeminiReply,
  readStream: readGeminiStream,
  stepDowns: [toJsonMode],
};

const EMBEDDING: EmbeddingProtocol<{ embeddings: { values: number[] }[] }> = {
  ...GOOGLE,
  batchSize: 100,
  buildRequest: (texts, { id, purpose, dimensions }) => ({
    path: `${modelPath(id)}:batchEmbedContents`,
    body: {
      requests: texts.map((text) => ({
        content: { parts: [{ text }] },
        taskType: purpose === "query" ? "RETRIEVAL_QUERY" : "RETRIEVAL_DOCUMENT",
        outputDimensionality: dimensions,
      })),
    },
  }),
  // Each text is a request of its own, and the batch around them has no options.
  addFields: (body, fields) => ({
    requests: (body as { requests: object[] }).requests.map((request) => mergeFields(request, fields)),
  }),
  readReply: ({ embeddings }) => ({ vectors: embeddings.map(({ values }) => values) }),
};

/** A Gemini model. It reads `GEMINI_API_KEY` or `GOOGLE_API_KEY`, and `GEMINI_BASE_URL`. The SDK loads at the first call. */
export function google(id: string, options?: ClientOptions): Model {
  // The same API serves Gemma, which has no thinking to ask for.
  const capabilities = { ...CHAT.capabilities, reasoning: id.includes("gemini") };
  return httpModel(id, { ...CHAT, capabilities }, options);
}

/** A Gemini embedding model, such as `gemini-embedding-001`. The API counts no tokens, so `usage` is an estimate. */
export function googleEmbedding(id: string, options?: EmbeddingClientOptions): EmbeddingModel {
  return httpEmbeddingModel(id, EMBEDDING, options);
}
