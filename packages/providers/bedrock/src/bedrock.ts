import type { Model } from "@kit/models";
import { type ClientOptions, httpModel, toThinkingBudget } from "@kit/models/http";
import { type AwsOptions, bedrockService } from "./bedrock-service.js";
import { readConverseReply, readConverseStream } from "./converse-reply.js";
import { converseRequest, isClaude } from "./converse-request.js";

export interface BedrockOptions extends ClientOptions, AwsOptions {}

/** Other models refuse a request that has one. An ARN may hide the model, so `promptCache: "always"` sends them to any. */
const takesCachePoints = (id: string) => isClaude(id) || id.includes("amazon.nova");

/**
 * A model on Amazon Bedrock, by its id, inference profile or ARN. Requests are signed, unless there is a Bedrock API key
 * (`apiKey` or `AWS_BEARER_TOKEN_BEDROCK`). Only some models enforce a schema: pass `capabilities: { schema: true }`.
 */
export function bedrock(id: string, options: BedrockOptions = {}): Model {
  return httpModel(
    id,
    {
      ...bedrockService(id, options),
      capabilities: { schema: false, tools: true, images: true, reasoning: isClaude(id) },
      supports: ["temperature", "topP", "maxTokens", "stop", ...(isClaude(id) ? (["reasoningEffort"] as const) : [])],
      caching: takesCachePoints(id) || options.promptCache === "always" ? "marked" : undefined,
      buildRequest: converseRequest,
      readReply: readConverseReply,
      readStream: readConverseStream,
      stepDowns: [toThinkingBudget],
    },
    options,
  );
}
