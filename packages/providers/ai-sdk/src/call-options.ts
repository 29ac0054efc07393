import type { LanguageModelV3CallOptions, LanguageModelV3Prompt, SharedV3ProviderOptions } from "@ai-sdk/provider";
import type { Message } from "@kit/models";
import {
  argumentsOf,
  imageDataOf,
  type MessagePart,
  markedPartsOf,
  partsOf,
  type SteppedRequest,
  strictSchema,
} from "@kit/models/http";

type Version = "v3" | "v4";

function toFile(url: string, version: Version) {
  if (!url.startsWith("data:"))
    return { mediaType: "image/*", data: version === "v3" ? new URL(url) : { type: "url", url: new URL(url) } };
  const { mediaType, base64 } = imageDataOf({ type: "image", url });
  return { mediaType, data: version === "v3" ? base64 : { type: "data", data: base64 } };
}

/** Each provider reads the options under its own name. OpenRouter's reads Anthropic's. */
const CACHE_MARK = { anthropic: { cacheControl: { type: "ephemeral" } }, bedrock: { cachePoint: { type: "default" } } };

function toPart(part: MessagePart, version: Version): object {
  const own = part.providerData?.["ai-sdk"] as object | undefined;
  const providerOptions = part.cacheMark ? { ...CACHE_MARK, ...own } : own;
  if (part.type === "image") return { type: "file", ...toFile(part.url, version), providerOptions };
  if (part.type === "tool-call")
    return { type: part.type, toolCallId: part.id, toolName: part.name, input: argumentsOf(part), providerOptions };
  if (part.type !== "tool-result") return { type: part.type, text: part.text, providerOptions };
  const output = { type: part.isError ? "error-text" : "text", value: part.text };
  return { type: part.type, toolCallId: part.callId, toolName: part.name, output, providerOptions };
}

function toMessages({ role }: Message, parts: readonly MessagePart[], version: Version): object[] {
  if (role !== "system") return [{ role, content: parts.map((part) => toPart(part, version)) }];
  // A system message has no parts, so a mark inside its text makes two messages of it.
  return parts
    .filter((part) => part.type === "text")
    .map(({ text, cacheMark }) => ({
      role,
      content: text,
      providerOptions: cacheMark ? CACHE_MARK : undefined,
    }));
}

export function callOptions(request: SteppedRequest, version: Version): LanguageModelV3CallOptions {
  const { schema, toolChoice, reasoningEffort } = request;
  const partsToSend = request.form?.noCacheMarks ? partsOf : markedPartsOf;
  const prompt = request.messages.flatMap((message) => toMessages(message, partsToSend(message), version));
  return {
    prompt: prompt as LanguageModelV3Prompt,
    temperature: request.temperature,
    topP: request.topP,
    maxOutputTokens: request.maxTokens,
    seed: request.seed,
    stopSequences: request.stop && [...request.stop],
    // The AI SDK asks OpenAI to enforce a schema strictly, which it refuses for one that is not closed.
    responseFormat: schema && { type: "json", schema: strictSchema(schema) ?? schema },
    tools: request.tools?.map(({ name, description, parameters }) => ({
      type: "function",
      name,
      description,
      inputSchema: { properties: {}, ...parameters },
    })),
    toolChoice:
      typeof toolChoice === "object" ? { type: "tool", toolName: toolChoice.name } : toolChoice && { type: toolChoice },
    providerOptions: request.providerOptions as SharedV3ProviderOptions | undefined,
    abortSignal: request.signal,
    ...(reasoningEffort && { reasoning: reasoningEffort }),
  };
}
