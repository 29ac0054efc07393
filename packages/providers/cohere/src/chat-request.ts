import type { ModelRequest } from "@kit/models";
import { chatCompletionMessages, chatCompletionTools, type HttpRequest, type RequestContext } from "@kit/models/http";

const THINKING = {
  none: { type: "disabled" },
  low: { type: "enabled", token_budget: 1024 },
  medium: { type: "enabled", token_budget: 8192 },
  high: { type: "enabled" },
};

export function chatRequest(request: ModelRequest, { id, stream, warn }: RequestContext): HttpRequest {
  const { toolChoice = "auto", logprobs } = request;
  // One tool is forced by offering no other.
  const tools = request.tools?.filter(({ name }) => typeof toolChoice !== "object" || name === toolChoice.name);
  const schema = request.schema?.type === "object" && !tools ? request.schema : undefined;
  if (request.schema && !schema) warn("schema", tools ? "it can't be used with tools" : "its root must be an object");
  if (typeof logprobs === "number" && logprobs > 0) warn("logprobs", "there are no alternatives");

  const body = {
    model: id,
    messages: chatCompletionMessages(request.messages),
    stream,
    temperature: request.temperature,
    p: request.topP,
    max_tokens: request.maxTokens,
    seed: request.seed,
    stop_sequences: request.stop,
    logprobs: logprobs === undefined ? undefined : true,
    thinking: request.reasoningEffort && THINKING[request.reasoningEffort],
    response_format: schema && { type: "json_object", json_schema: { ...schema, $schema: undefined } },
    tools: chatCompletionTools(tools),
    tool_choice: toolChoice === "auto" ? undefined : toolChoice === "none" ? "NONE" : "REQUIRED",
  };
  return { path: "/v2/chat", body };
}
