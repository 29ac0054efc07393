import { isRecord } from "@kit/core";
import type { ChatCompletionCreateParamsNonStreaming } from "openai/resources/chat/completions";
import type { ModelRequest } from "../contract/model.js";
import { textOf } from "../contract/text-of.js";

const STRICT_KEYWORDS = new Set(["type", "description", "title", "enum", "const", "required", "additionalProperties"]);

/** The schema in the form that strict mode takes, or undefined when that form would change its meaning. */
function toStrict(schema: unknown): Record<string, unknown> | undefined {
  if (!isRecord(schema)) return undefined;
  const { $schema: _dialect, properties, items, anyOf, ...rest } = schema;
  if (Object.keys(rest).some((keyword) => !STRICT_KEYWORDS.has(keyword))) return undefined;

  if (Array.isArray(anyOf)) {
    const options = anyOf.map(toStrict);
    return options.every(Boolean) ? { ...rest, anyOf: options } : undefined;
  }
  if (rest.type === "array") {
    const item = toStrict(items);
    return item && { ...rest, items: item };
  }
  if (rest.type !== "object") return rest.type ? rest : undefined;

  if (!isRecord(properties) || rest.additionalProperties) return undefined;
  const required = Array.isArray(rest.required) ? rest.required : [];
  const fields = Object.entries(properties).map(([name, field]) => [name, required.includes(name) && toStrict(field)]);
  if (!fields.every(([, field]) => field)) return undefined;
  return { ...rest, properties: Object.fromEntries(fields), required, additionalProperties: false };
}

function responseFormat(schema: ModelRequest["schema"]): ChatCompletionCreateParamsNonStreaming["response_format"] {
  if (schema?.type !== "object") return undefined;
  const strict = toStrict(schema);
  return { type: "json_schema", json_schema: { name: "reply", strict: Boolean(strict), schema: strict ?? schema } };
}

export function chatRequest(model: string, request: ModelRequest): ChatCompletionCreateParamsNonStreaming {
  return {
    model,
    messages: request.messages.map((message) => ({
      role: message.role === "tool" ? "user" : message.role,
      content: textOf(message),
    })),
    temperature: request.temperature,
    max_completion_tokens: request.maxTokens,
    seed: request.seed,
    stop: request.stop && [...request.stop],
    response_format: responseFormat(request.schema),
  };
}
