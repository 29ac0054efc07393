import type { EmbeddingProtocol } from "../http/http-embedding-model.js";
import type { ChatProtocol } from "../http/http-model.js";
import type { Service } from "../http/service.js";
import { type Completion, readChatReply } from "./chat-reply.js";
import { chatRequest, type Dialect } from "./chat-request.js";
import { chatSteps } from "./chat-steps.js";
import { type Chunk, readChatStream } from "./chat-stream.js";

/** OpenAI's chat API, as `service` speaks it. */
export const chatCompletions = (service: Service, dialect: Dialect): ChatProtocol<Completion, Chunk> => ({
  ...service,
  capabilities: { schema: true, tools: true, images: true },
  supports: ["temperature", "topP", "maxTokens", "seed", "stop", "choices", "logprobs", "reasoningEffort"],
  caching: dialect.caching,
  buildRequest: (request, context) => chatRequest(request, context, dialect),
  readReply: (body) => readChatReply(body, dialect.reportsCost),
  readStream: (chunks) => readChatStream(chunks, dialect.reportsCost),
  stepDowns: chatSteps(dialect),
});

interface EmbeddingList {
  data: { index: number; embedding: number[] | string }[];
  usage?: { prompt_tokens?: number };
}

const fromBase64 = (text: string) => [...new Float32Array(Uint8Array.from(Buffer.from(text, "base64")).buffer)];

/** OpenAI's embedding API, as `service` speaks it. */
export const embeddings = (
  service: Service,
  { format, ...limits }: { format: "base64" | "float"; batchSize: number; batchTokens?: number },
): EmbeddingProtocol<EmbeddingList> => ({
  ...service,
  ...limits,
  buildRequest: (input, { id, dimensions }) => ({
    path: "/embeddings",
    body: { model: id, input, dimensions, encoding_format: format },
  }),
  readReply: ({ data, usage }) => ({
    vectors: data
      .toSorted((a, b) => a.index - b.index)
      .map(({ embedding }) => (typeof embedding === "string" ? fromBase64(embedding) : embedding)),
    inputTokens: usage?.prompt_tokens,
  }),
});
