import { isRecord } from "@kit/core/internal";
import type { Message, ToolCall, ToolResult } from "../contract/message.js";
import type { ToolDefinition } from "../contract/model.js";
import type { RequestContext } from "../http/http-model.js";
import { argumentsOf, type MessagePart, markedPartsOf, partsOf, plainTextOf } from "../http/message-parts.js";
import type { HttpRequest } from "../http/service.js";
import { strictSchema } from "../http/strict-schema.js";
import { hasMarks } from "../prompt-cache/marks.js";
import type { SteppedRequest } from "../step-down/step.js";
import { BREAKPOINT, type ChatCaching, cacheOptionsOf } from "./chat-caching.js";

/** Where the servers that speak OpenAI's chat API differ. */
export interface Dialect extends ChatCaching {
  maxTokensField: "max_completion_tokens" | "max_tokens";
  mostStops?: number;
  /** The server reports a stream's usage unasked. */
  streamsUsage?: boolean;
  /** The usage says what the call cost, in US dollars. */
  reportsCost?: boolean;
}

/** The name under which this API's opaque data is kept on a part. */
export const DATA_NAME = "chat-completions";

const extrasOf = ({ providerData }: Pick<ToolCall, "providerData">) =>
  isRecord(providerData?.[DATA_NAME]) ? providerData[DATA_NAME] : undefined;

function assistantMessage(message: Message): object {
  const parts = partsOf(message);
  const calls = parts.filter((part) => part.type === "tool-call");
  const content = plainTextOf(message);
  return {
    role: "assistant",
    content: calls.length > 0 ? content || undefined : content,
    ...Object.assign({}, ...parts.filter((part) => part.type === "reasoning").map(extrasOf)),
    tool_calls:
      calls.length > 0
        ? calls.map((call) => ({
            ...extrasOf(call),
            id: call.id,
            type: "function",
            function: { name: call.name, arguments: JSON.stringify(argumentsOf(call)) },
          }))
        : undefined,
  };
}

function contentParts(part: MessagePart, cacheMark?: object): object[] {
  const mark = part.cacheMark ? cacheMark : undefined;
  if (part.type === "image") return [{ type: "image_url", image_url: { url: part.url }, ...mark }];
  if (part.type === "tool-result") return [{ type: "text", text: resultText(part), ...mark }];
  return part.type === "text" ? [{ type: "text", text: part.text, ...mark }] : [];
}

export const resultText = ({ text, isError }: ToolResult) => (isError ? `Error: ${text}` : text);

function toMessages(message: Message, cacheMark?: object): object[] {
  const parts = markedPartsOf(message);
  const content = () => parts.flatMap((part) => contentParts(part, cacheMark));
  if (message.role === "tool") {
    return parts
      .filter((part) => part.type === "tool-result")
      .map((part) => ({
        role: "tool",
        tool_call_id: part.callId,
        content: part.cacheMark && part.text ? contentParts(part, cacheMark) : resultText(part),
      }));
  }
  // Only a part can carry a mark.
  const marked = hasMarks(message) && { content: content() };
  if (typeof message.content === "string") return [{ role: message.role, content: message.content, ...marked }];
  return [message.role === "user" ? { role: "user", content: content() } : { ...assistantMessage(message), ...marked }];
}

/** Messages in the form of OpenAI's chat API, which many others have copied. */
export function chatCompletionMessages(messages: readonly Message[]): object[] {
  return messages.flatMap((message) => toMessages(message));
}

/** OpenAI refuses the schema of an object that has no list of properties, even an empty one. */
export const toolParameters = (parameters: ToolDefinition["parameters"]) =>
  parameters.properties ? parameters : { type: "object", ...parameters, properties: {} };

/** Tools in the form of OpenAI's chat API. */
export const chatCompletionTools = (tools: readonly ToolDefinition[] | undefined) =>
  tools?.map(({ name, description, parameters }) => ({
    type: "function",
    function: { name, description, parameters: toolParameters(parameters) },
  }));

/** The format of the reply, as the Responses API takes it. */
export function replyFormatOf({ schema, form }: SteppedRequest, warn: RequestContext["warn"]) {
  if (!schema) return undefined;
  if (schema.type !== "object") return void warn("schema", "its root must be an object");
  if (form?.jsonMode) return { type: "json_object" };
  const strict = strictSchema(schema);
  return { type: "json_schema", name: "reply", strict: Boolean(strict), schema: strict ?? schema };
}

function responseFormat(request: SteppedRequest, warn: RequestContext["warn"]) {
  const format = replyFormatOf(request, warn);
  if (!format?.schema) return format;
  return { type: format.type, json_schema: { name: format.name, strict: format.strict, schema: format.schema } };
}

export function chatRequest(
  request: SteppedRequest,
  { id, stream, warn }: RequestContext,
  dialect: Dialect,
): HttpRequest {
  const { stop, logprobs, toolChoice, form } = request;
  const { mostStops = Number.POSITIVE_INFINITY } = dialect;
  if (stop && stop.length > mostStops) warn("stop", `only the first ${mostStops} were sent`);
  const body = {
    model: id,
    messages: request.messages.flatMap((message) => toMessages(message, dialect.cacheMark)),
    prompt_cache_options: dialect.cacheMark === BREAKPOINT ? cacheOptionsOf(request) : undefined,
    temperature: request.temperature,
    top_p: request.topP,
    [(form?.maxTokensField as string | undefined) ?? dialect.maxTokensField]: request.maxTokens,
    seed: request.seed,
    stop: stop?.slice(0, mostStops),
    n: request.choices,
    logprobs: logprobs === undefined ? undefined : true,
    top_logprobs: typeof logprobs === "number" ? logprobs : undefined,
    reasoning_effort: request.reasoningEffort,
    response_format: responseFormat(request, warn),
    tools: chatCompletionTools(request.tools),
    tool_choice:
      typeof toolChoice === "object" ? { type: "function", function: { name: toolChoice.name } } : toolChoice,
    stream: stream || undefined,
    stream_options: stream && !dialect.streamsUsage && !form?.plainStream ? { include_usage: true } : undefined,
  };
  return { path: "/chat/completions", body };
}
