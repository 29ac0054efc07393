import { isRecord } from "@kit/core/internal";
import { BREAKPOINT, cacheOptionsOf } from "../chat-completions/chat-caching.js";
import { replyFormatOf, resultText, toolParameters } from "../chat-completions/chat-request.js";
import type { AssistantPart, Message } from "../contract/message.js";
import type { RequestContext } from "../http/http-model.js";
import { argumentsOf, type MessagePart, markedPartsOf } from "../http/message-parts.js";
import type { HttpRequest } from "../http/service.js";
import { hasMarks } from "../prompt-cache/marks.js";
import type { SteppedRequest } from "../step-down/step.js";

/** The name under which this API's opaque data is kept on a part. */
export const DATA_NAME = "responses";

function assistantItems(part: AssistantPart): object[] {
  const own = isRecord(part.providerData?.[DATA_NAME]) ? part.providerData[DATA_NAME] : undefined;
  if (part.type === "reasoning") return own ? [own] : [];
  if (part.type === "text") return part.text ? [{ role: "assistant", content: part.text, ...own }] : [];
  return [{ type: "function_call", call_id: part.id, name: part.name, arguments: JSON.stringify(argumentsOf(part)) }];
}

function inputParts(part: MessagePart): object[] {
  const mark = part.cacheMark && BREAKPOINT;
  if (part.type === "image") return [{ type: "input_image", image_url: part.url, detail: "auto", ...mark }];
  if (part.type === "tool-result") return [{ type: "input_text", text: resultText(part), ...mark }];
  return part.type === "text" ? [{ type: "input_text", text: part.text, ...mark }] : [];
}

function toItems(message: Message): object[] {
  if (message.role === "tool") {
    return markedPartsOf(message)
      .filter((part) => part.type === "tool-result")
      .map((part) => ({
        type: "function_call_output",
        call_id: part.callId,
        output: part.cacheMark ? inputParts(part) : resultText(part),
      }));
  }
  if (typeof message.content === "string" && !hasMarks(message))
    return [{ role: message.role, content: message.content }];
  if (message.role === "assistant") {
    const parts = message.content as readonly AssistantPart[];
    // The server refuses reasoning that led to nothing, as in a reply that was cut off.
    const end = parts.findLastIndex((part) => part.type === "tool-call" || (part.type === "text" && part.text));
    return parts.slice(0, end + 1).flatMap(assistantItems);
  }
  return [{ role: message.role, content: markedPartsOf(message).flatMap(inputParts) }];
}

/** The API refuses a lower limit. */
const LEAST_TOKENS = 16;

export function responsesRequest(request: SteppedRequest, { id, stream, warn }: RequestContext): HttpRequest {
  const { maxTokens, logprobs, reasoningEffort: effort, toolChoice, form } = request;
  for (const setting of ["seed", "stop", "choices"] as const) {
    if (request[setting] !== undefined) warn(setting, "the Responses API has no such setting");
  }
  if (maxTokens !== undefined && maxTokens < LEAST_TOKENS) warn("maxTokens", `it was raised to ${LEAST_TOKENS}`);
  const format = replyFormatOf(request, warn);
  const summary = effort === "none" || form?.noSummary ? undefined : "auto";
  const include = [
    ...(form?.noReasoningItems ? [] : ["reasoning.encrypted_content"]),
    ...(logprobs === undefined ? [] : ["message.output_text.logprobs"]),
  ];
  const body = {
    model: id,
    input: request.messages.flatMap(toItems),
    prompt_cache_options: cacheOptionsOf(request),
    // The server keeps nothing, as with Chat Completions. Its reasoning comes back encrypted, to go with the next turn.
    store: false,
    include: include.length > 0 ? include : undefined,
    temperature: request.temperature,
    top_p: request.topP,
    max_output_tokens: maxTokens === undefined ? undefined : Math.max(maxTokens, LEAST_TOKENS),
    top_logprobs: typeof logprobs === "number" ? logprobs : undefined,
    reasoning: effort && { effort, summary },
    text: format && { format },
    // This API makes a tool strict unless told otherwise, and the model would then fill in every optional argument.
    tools: request.tools?.map(({ name, description, parameters }) => ({
      type: "function",
      name,
      description,
      parameters: toolParameters(parameters),
      strict: false,
    })),
    tool_choice: typeof toolChoice === "object" ? { type: "function", name: toolChoice.name } : toolChoice,
    stream: stream || undefined,
  };
  return { path: "/responses", body };
}
