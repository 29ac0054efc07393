import type { Message, RawMessageStreamEvent } from "@anthropic-ai/sdk/resources/messages";
import type { Model } from "@kit/models";
import { type ChatProtocol, type ClientOptions, httpModel, lightFetch } from "@kit/models/http";
import { readMessage, readMessageStream } from "./messages-reply.js";
import { messagesRequest } from "./messages-request.js";

const MESSAGES: ChatProtocol<Message, RawMessageStreamEvent> = {
  provider: "anthropic",
  baseUrl: "https://api.anthropic.com",
  baseUrlVariable: "ANTHROPIC_BASE_URL",
  keyVariables: ["ANTHROPIC_API_KEY"],
  capabilities: { schema: true, tools: true, images: true },
  // The SDK has dropped temperature and top_p, and new models refuse them.
  supports: ["maxTokens", "stop", "reasoningEffort"],
  async open({ baseUrl, apiKey, headers }) {
    const { Anthropic } = await import("@anthropic-ai/sdk");
    const sdk = new Anthropic({
      apiKey,
      authToken: null,
      baseURL: baseUrl,
      defaultHeaders: headers,
      fetch: await lightFetch(),
      // Retries, time-outs and spans are kit's.
      maxRetries: 0,
      timeout: 2 ** 31 - 1,
      openTelemetry: false,
    });
    return {
      send: ({ path, body }, signal) => sdk.post(path, { body, signal }),
      stream: ({ path, body }, signal) => sdk.post<AsyncIterable<unknown>>(path, { body, signal, stream: true }),
    };
  },
  buildRequest: messagesRequest,
  readReply: readMessage,
  readStream: readMessageStream,
};

/**
 * A Claude model. It reads `ANTHROPIC_API_KEY` and `ANTHROPIC_BASE_URL`. The SDK loads at the first call. The API needs
 * a token limit, so `maxTokens` is 8,192 unless it is set.
 */
export function anthropic(id: string, options?: ClientOptions): Model {
  return httpModel(id, MESSAGES, options);
}
