import { type Message, type ModelRequest, textOf } from "@kit/models";
import {
  argumentsOf,
  chatCompletionTools,
  type HttpRequest,
  imageDataOf,
  partsOf,
  plainTextOf,
  type RequestContext,
} from "@kit/models/http";

const unlessEmpty = <T>(items: T[]) => (items.length > 0 ? items : undefined);

function toMessages(message: Message): object[] {
  if (message.role === "tool") {
    return message.content.map(({ name, text, isError }) => ({
      role: "tool",
      tool_name: name,
      content: isError ? `Error: ${text}` : text,
    }));
  }
  const parts = partsOf(message);
  const calls = parts.filter((part) => part.type === "tool-call");
  return [
    {
      role: message.role,
      content: plainTextOf(message),
      thinking: parts.find((part) => part.type === "reasoning")?.text,
      images: unlessEmpty(parts.flatMap((part) => (part.type === "image" ? imageDataOf(part).base64 : []))),
      tool_calls: unlessEmpty(calls.map((call) => ({ function: { name: call.name, arguments: argumentsOf(call) } }))),
    },
  ];
}

/** Few sizes are used, because the server loads the model again for each. */
function roomFor({ messages, tools = [], maxTokens = 1024 }: ModelRequest): number {
  const tokens = Buffer.byteLength(messages.map(textOf).join("\n") + JSON.stringify(tools)) / 3 + maxTokens;
  return Math.max(8192, 2 ** Math.ceil(Math.log2(tokens)));
}

export function chatRequest(
  request: ModelRequest,
  { id, stream, warn }: RequestContext,
  contextSize?: number,
): HttpRequest {
  const { toolChoice = "auto", reasoningEffort, logprobs } = request;
  if (toolChoice !== "auto" && toolChoice !== "none") warn("toolChoice", "a call can't be forced");
  // Only gpt-oss takes a level.
  const levelled = id.includes("gpt-oss") && reasoningEffort !== "none";
  const body = {
    model: id,
    messages: request.messages.flatMap(toMessages),
    stream,
    format: request.schema,
    tools: toolChoice === "none" ? undefined : chatCompletionTools(request.tools),
    think: reasoningEffort && (levelled ? reasoningEffort : reasoningEffort !== "none"),
    logprobs: logprobs === undefined ? undefined : true,
    top_logprobs: typeof logprobs === "number" ? logprobs : undefined,
    // Otherwise the server makes room by forgetting the oldest messages, which are the demos, without a word.
    truncate: false,
    // Otherwise a long reply pushes the start of the prompt out of the context, and still passes for a whole one.
    shift: false,
    options: {
      num_ctx: contextSize ?? roomFor(request),
      temperature: request.temperature,
      top_p: request.topP,
      num_predict: request.maxTokens,
      seed: request.seed,
      stop: request.stop,
    },
  };
  return { path: "/api/chat", body };
}
