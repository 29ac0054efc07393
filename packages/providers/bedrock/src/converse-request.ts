import { type ModelRequest, textOf } from "@kit/models";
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

export const isClaude = (id: string) => id.includes("claude");

/**
 * Without a limit Claude gets 4,096 tokens, thinking included. Bedrock holds the whole limit against the account's quota
 * while a call runs, so this is no higher than a long reply needs.
 */
const CLAUDE_MAX_TOKENS = 16_384;

function toBlocks(part: MessagePart, withTools: boolean): object[] {
  if (part.type === "text") return part.text.trim() ? [{ text: part.text }] : [];
  if (part.type === "reasoning")
    return part.providerData?.bedrock ? [{ reasoningContent: part.providerData.bedrock }] : [];
  if (part.type === "image") {
    const { mediaType, base64 } = imageDataOf(part);
    return [{ image: { format: mediaType.replace("image/", "").replace("jpg", "jpeg"), source: { bytes: base64 } } }];
  }
  // Tool blocks are refused in a request that offers no tools, so there they are told as text.
  if (part.type === "tool-call") {
    return [
      withTools
        ? { toolUse: { toolUseId: part.id, name: part.name, input: argumentsOf(part) } }
        : { text: textOf({ role: "assistant", content: [part] }) },
    ];
  }
  if (!withTools) return [{ text: textOf({ role: "tool", content: [part] }) }];
  // Only some models take a status.
  const text = part.isError ? `Error: ${part.text}` : part.text.trim() ? part.text : "(empty)";
  return [{ toolResult: { toolUseId: part.callId, content: [{ text }] } }];
}

const withCachePoint = (blocks: object[], { cacheMark }: MessagePart) =>
  cacheMark ? [...blocks, { cachePoint: { type: "default" } }] : blocks;

function toolConfig({ tools, toolChoice }: ModelRequest) {
  if (!tools || toolChoice === "none") return undefined;
  return {
    tools: tools.map(({ name, description, parameters }) => ({
      toolSpec: { name, description: description || undefined, inputSchema: { json: parameters } },
    })),
    toolChoice:
      typeof toolChoice === "object"
        ? { tool: { name: toolChoice.name } }
        : toolChoice === "required"
          ? { any: {} }
          : undefined,
  };
}

export function converseRequest(request: SteppedRequest, { id, stream, warn }: RequestContext): HttpRequest {
  const tools = toolConfig(request);
  const { systemParts, turns } = alternatingTurns(request.messages, (part) =>
    withCachePoint(toBlocks(part, Boolean(tools)), part),
  );
  const system = systemParts.flatMap((part) => withCachePoint([{ text: part.text }], part));
  const schema = strictSchema(request.schema, { lenient: true });
  if (request.schema && !schema) warn("schema", "it has a record, a reference or another part that can't be enforced");
  const { temperature, topP, maxTokens = isClaude(id) ? CLAUDE_MAX_TOKENS : undefined, stop } = request;
  const { thinking, effort } = claudeThinking(request, maxTokens ?? CLAUDE_MAX_TOKENS, warn);
  const body = {
    system: system.length > 0 ? system : undefined,
    messages: turns,
    inferenceConfig: { temperature, topP, maxTokens, stopSequences: stop },
    toolConfig: tools,
    additionalModelRequestFields: thinking && { thinking, output_config: effort && { effort } },
    outputConfig: schema && {
      textFormat: { type: "json_schema", structure: { jsonSchema: { name: "reply", schema: JSON.stringify(schema) } } },
    },
  };
  return { path: `/model/${encodeURIComponent(id)}/${stream ? "converse-stream" : "converse"}`, body };
}
