import type { Message } from "../contract/message.js";
import type { Model, ModelRequest } from "../contract/model.js";
import type { Reply } from "../contract/reply.js";

/** Where OpenTelemetry's name for a provider differs from ours. */
const PROVIDER_NAMES: Record<string, string> = {
  google: "gcp.gemini",
  bedrock: "aws.bedrock",
  azure: "azure.ai.openai",
};

export const providerNameOf = ({ provider }: Model) => PROVIDER_NAMES[provider] ?? provider;

function partsOf(content: Message["content"]) {
  if (typeof content === "string") return [{ type: "text", content }];
  return content.map((part) => {
    if (part.type === "tool-call")
      return { type: "tool_call", id: part.id, name: part.name, arguments: part.arguments };
    if (part.type === "tool-result") return { type: "tool_call_response", id: part.callId, response: part.text };
    // An image's address may be signed, and its data is large.
    return part.type === "image" ? { type: "text", content: "[image]" } : { type: part.type, content: part.text };
  });
}

export function requestAttributes(model: Model, request: ModelRequest, content: boolean) {
  const server = model.endpoint && URL.canParse(model.endpoint) ? new URL(model.endpoint) : undefined;
  return {
    "gen_ai.operation.name": "chat",
    "gen_ai.provider.name": providerNameOf(model),
    "gen_ai.request.model": model.id,
    "gen_ai.request.temperature": request.temperature,
    "gen_ai.request.top_p": request.topP,
    "gen_ai.request.max_tokens": request.maxTokens,
    "gen_ai.request.seed": request.seed,
    "gen_ai.request.stop_sequences": request.stop && [...request.stop],
    "gen_ai.request.choice.count": request.choices,
    "gen_ai.output.type": request.schema && "json",
    "server.address": server?.hostname,
    "server.port": server && Number(server.port || (server.protocol === "http:" ? 80 : 443)),
    "gen_ai.input.messages": content
      ? JSON.stringify(request.messages.map((message) => ({ role: message.role, parts: partsOf(message.content) })))
      : undefined,
  };
}

export function replyAttributes(reply: Reply, content: boolean) {
  const choices = reply.choices ?? [reply];
  // A hit used no tokens, and a sum over spans must not count them again.
  const usage = reply.cached ? undefined : reply.usage;
  return {
    "gen_ai.response.model": reply.answeredBy?.id,
    "gen_ai.response.finish_reasons": choices.map(({ finishReason }) => finishReason),
    "gen_ai.usage.input_tokens": usage?.inputTokens,
    "gen_ai.usage.output_tokens": usage?.outputTokens,
    "kit.cached": reply.cached,
    "gen_ai.output.messages": content
      ? JSON.stringify(
          choices.map(({ parts, text, finishReason }) => ({
            role: "assistant",
            parts: partsOf(parts ?? text),
            finish_reason: finishReason,
          })),
        )
      : undefined,
  };
}
