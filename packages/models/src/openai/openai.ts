import { chatCaching } from "../chat-completions/chat-caching.js";
import { embeddings } from "../chat-completions/protocols.js";
import type { EmbeddingModel } from "../contract/embedding-model.js";
import type { Model } from "../contract/model.js";
import { type EmbeddingClientOptions, httpEmbeddingModel } from "../http/http-embedding-model.js";
import { type ClientOptions, httpModel } from "../http/http-model.js";
import { type ApiOption, eitherApi } from "../responses/either-api.js";
import { OPENAI } from "./service.js";

export interface OpenAIOptions extends ClientOptions, ApiOption {}

/** A chat model of OpenAI. It reads `OPENAI_API_KEY` and `OPENAI_BASE_URL`. The SDK loads at the first call. */
export function openai(id: string, options?: OpenAIOptions): Model {
  return httpModel(
    id,
    eitherApi(
      OPENAI,
      { maxTokensField: "max_completion_tokens", mostStops: 4, ...chatCaching("openai", id) },
      options?.api,
    ),
    options,
  );
}

/** An embedding model of OpenAI, such as `text-embedding-3-small`. */
export function openaiEmbedding(id: string, options?: EmbeddingClientOptions): EmbeddingModel {
  return httpEmbeddingModel(
    id,
    embeddings(OPENAI, { format: "base64", batchSize: 2048, batchTokens: 300_000 }),
    options,
  );
}
