import type { Message, RawMessageStreamEvent } from "@anthropic-ai/sdk/resources/messages";
import type { Model } from "@kit/models";
import { type ChatProtocol, type ClientOptions, httpModel, sdkTransport, toThinkingBudget } from "@kit/models/http";
import { readMessage, readMessageStream } from "./messages-reply.js";
import { messagesRequest } from "./messages-request.js";

const MESSAGES: ChatProtocol<Message, RawMessageStreamEvent> = {
  provider: "anthropic",
  baseUrl: "https://api.anthropic.com",
  baseUrlVariable: "ANTHROPIC_BASE_URL",
  keyVariables: ["ANTHROPIC_API_KEY"],
  capabilities: { schema: true, tools: true, images: true, reasoning: true },
  // The SDK has dropped temperature and top_p, and new models refuse them.
  supports: ["maxTokens", "stop", "reasoningEffort"],
  caching: "marked",
  async open(access) {
    const { Anthropic } = await import("@anthropic-ai/sdk");
    // It would otherwise add a token from the environment, and spans of its own.
    return sdkTransport(access, (options) => new Anthropic({ ...options, authToken: null, openTelemetry: false }));
  },
  buildRequest: messagesRequest,
  readReply: readMessage,
  readStream: readMessageStream,
  stepDowns: [toThinkingBudget],
};

/**
 * A Claude model. It reads `ANTHROPIC_API_KEY` and `ANTHROPIC_BASE_URL`. The SDK loads at the first call. The API needs
 * a token limit, so `maxTokens` is 32,000 unless it is set, or the model's own limit if that is lower.
 */
export function anthropic(id: string, options?: ClientOptions): Model {
  return httpModel(id, MESSAGES, options);
}
