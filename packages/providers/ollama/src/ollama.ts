import { requireInteger } from "@kit/core/extend";
import type { EmbeddingModel, Model } from "@kit/models";
import {
  type ClientOptions,
  type EmbeddingClientOptions,
  httpEmbeddingModel,
  httpModel,
  jsonLines,
  type Service,
} from "@kit/models/http";
import { readChatReply, readChatStream } from "./chat-reply.js";
import { chatRequest } from "./chat-request.js";

export interface OllamaOptions extends ClientOptions {
  /** Room for a prompt and its reply, in tokens. Default: 8,192, doubled until the request seems to fit. */
  contextSize?: number;
}

/** `OLLAMA_HOST` is also the server's own setting, so it may lack a scheme or a port, or say where to listen. */
function addressOf(host: string): string {
  if (host.includes("://")) return host;
  const reachable = host.replace(/^(0\.0\.0\.0)?(?=:\d+$|$)/, "127.0.0.1");
  return `http://${/:\d+(\/|$)/.test(reachable) ? reachable : `${reachable}:11434`}`;
}

const service = (): Service => ({
  provider: "ollama",
  baseUrl: addressOf(process.env.OLLAMA_HOST?.trim() ?? ""),
  baseUrlVariable: "OLLAMA_BASE_URL",
  keyVariables: ["OLLAMA_API_KEY"],
  keyOptional: true,
  frames: jsonLines,
});

/** A model on your own server is free. One in Ollama's cloud has no known price. */
function priced<T extends EmbeddingClientOptions>(id: string, options: T): T {
  const hosted =
    /[:-]cloud$/.test(id) ||
    /\/\/ollama\.com\b/.test(options.baseUrl ?? (process.env.OLLAMA_BASE_URL || service().baseUrl) ?? "");
  return hosted ? options : { ...options, price: options.price ?? { input: 0, output: 0 } };
}

/** A chat model served by Ollama, through its native API. It reads `OLLAMA_HOST`. */
export function ollama(id: string, options: OllamaOptions = {}): Model {
  const { contextSize } = options;
  if (contextSize !== undefined) requireInteger("contextSize", contextSize);
  return httpModel(
    id,
    {
      ...service(),
      capabilities: { schema: true, tools: true, images: true },
      supports: ["temperature", "topP", "maxTokens", "seed", "stop", "logprobs", "reasoningEffort"],
      buildRequest: (request, context) => chatRequest(request, context, contextSize),
      readReply: readChatReply,
      readStream: readChatStream,
    },
    priced(id, options),
  );
}

/** An embedding model served by Ollama. A text that is too long for it is an error. */
export function ollamaEmbedding(id: string, options: EmbeddingClientOptions = {}): EmbeddingModel {
  return httpEmbeddingModel<{ embeddings: number[][]; prompt_eval_count?: number }>(
    id,
    {
      ...service(),
      batchSize: 64,
      buildRequest: (input, { dimensions }) => ({
        path: "/api/embed",
        body: { model: id, input, dimensions, truncate: false },
      }),
      readReply: (body) => ({ vectors: body.embeddings, inputTokens: body.prompt_eval_count }),
    },
    priced(id, options),
  );
}
