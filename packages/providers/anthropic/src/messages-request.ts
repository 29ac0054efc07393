import type { ContentBlockParam, MessageCreateParams, Tool, ToolChoice } from "@anthropic-ai/sdk/resources/messages";
import type { ModelRequest } from "@kit/models";
import {
  alternatingTurns,
  argumentsOf,
  claudeThinking,
  type HttpRequest,
  imageDataOf,
  type MessagePart,
  type RequestContext,
  type SteppedRequest,
  strictSchema,
} from "@kit/models/http";

/** Thinking counts toward the limit, and newer models think unasked, so this leaves room for both it and a long reply. */
const DEFAULT_MAX_TOKENS = 32_000;

function toBlocks(part: MessagePart): ContentBlockParam[] {
  switch (part.type) {
    case "text":
      return part.text ? [{ type: "text", text: part.text }] : [];
    case "reasoning":
      // Only its own signed thinking is accepted back.
      return part.providerData?.anthropic ? [part.providerData.anthropic as ContentBlockParam] : [];
    case "image": {
      if (!part.url.startsWith("data:")) return [{ type: "image", source: { type: "url", url: part.url } }];
      const { mediaType, base64 } = imageDataOf(part);
      return [{ type: "image", source: { type: "base64", media_type: mediaType as "image/png", data: base64 } }];
    }
    case "tool-call":
      return [{ type: "tool_use", id: part.id, name: part.name, input: argumentsOf(part) }];
    case "tool-result":
      return [
        { type: "tool_result", tool_use_id: part.callId, content: part.text || undefined, is_error: part.isError },
      ];
  }
}

const markOf = ({ cacheMark }: MessagePart) => cacheMark && ({ cache_control: { type: "ephemeral" } } as const);

const toMarkedBlocks = (part: MessagePart) => toBlocks(part).map((block) => ({ ...block, ...markOf(part) }));

function toToolChoice(choice: ModelRequest["toolChoice"]): ToolChoice | undefined {
  if (typeof choice === "object") return { type: "tool", name: choice.name };
  return choice && { type: choice === "required" ? "any" : choice };
}

export function messagesRequest(request: SteppedRequest, { id, stream, warn }: RequestContext): HttpRequest {
  const { systemParts, turns } = alternatingTurns(request.messages, toMarkedBlocks);
  const system = systemParts.map((part) => ({ type: "text" as const, text: part.text, ...markOf(part) }));
  const schema = strictSchema(request.schema, { lenient: true });
  if (request.schema && !schema) warn("schema", "it has a record, a reference or another part that can't be enforced");
  const { maxTokens = DEFAULT_MAX_TOKENS } = request;
  const { thinking, effort } = claudeThinking(request, maxTokens, warn);

  const body: MessageCreateParams = {
    model: id,
    max_tokens: maxTokens,
    system: system.length > 0 ? system : undefined,
    messages: turns,
    stop_sequences: request.stop && [...request.stop],
    tools: request.tools?.map(({ name, description, parameters }) => ({
      name,
      description,
      input_schema: parameters as Tool.InputSchema,
    })),
    tool_choice: toToolChoice(request.toolChoice),
    thinking,
    output_config: (schema || effort) && { effort, format: schema && { type: "json_schema", schema } },
    stream,
  };
  return { path: "/v1/messages", body };
}
