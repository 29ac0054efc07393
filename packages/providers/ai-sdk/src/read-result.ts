import type {
  LanguageModelV3Content,
  LanguageModelV3GenerateResult,
  LanguageModelV3Reasoning,
  LanguageModelV3StreamPart,
  LanguageModelV3Text,
  SharedV3Warning,
} from "@ai-sdk/provider";
import {
  type AssistantPart,
  type FinishReason,
  ModelError,
  type ModelWarning,
  type Reply,
  type SettingName,
  type StreamEvent,
} from "@kit/models";
import { ServerFailure, toReply } from "@kit/models/http";

const FINISH_REASONS: Record<string, FinishReason> = {
  stop: "stop",
  length: "length",
  "tool-calls": "tool-calls",
  "content-filter": "filter",
};

const SETTINGS: Record<string, SettingName> = {
  temperature: "temperature",
  topP: "topP",
  seed: "seed",
  maxOutputTokens: "maxTokens",
  stopSequences: "stop",
  responseFormat: "schema",
  toolChoice: "toolChoice",
  tools: "tools",
  reasoning: "reasoningEffort",
};

function readWarning(warning: SharedV3Warning): ModelWarning {
  if ("message" in warning) return { code: "other", message: warning.message };
  const message = `${warning.feature}: ${warning.details ?? warning.type}`;
  const setting = warning.type === "unsupported" ? SETTINGS[warning.feature] : undefined;
  return setting ? { code: "unsupported_setting", setting, message } : { code: "other", message };
}

function readContent(content: LanguageModelV3Content): AssistantPart[] {
  const metadata = content.providerMetadata && JSON.parse(JSON.stringify(content.providerMetadata));
  const providerData = metadata && { "ai-sdk": metadata };
  if (content.type === "text" || content.type === "reasoning")
    return [{ type: content.type, text: content.text, providerData }];
  if (content.type !== "tool-call" || content.providerExecuted) return [];
  return [
    { type: "tool-call", id: content.toolCallId, name: content.toolName, arguments: content.input, providerData },
  ];
}

export function readResult({ content, finishReason, usage, warnings: given }: LanguageModelV3GenerateResult): Reply {
  const { inputTokens: input, outputTokens: output } = usage;
  const reply = toReply({
    content: content.flatMap(readContent),
    finishReason: FINISH_REASONS[finishReason.unified] ?? "other",
    usage: {
      inputTokens: input.total,
      outputTokens: output.total,
      cacheReadTokens: input.cacheRead,
      cacheWriteTokens: input.cacheWrite,
      reasoningTokens: output.reasoning,
    },
  });
  const warnings = [...given.map(readWarning), ...(reply.warnings ?? [])];
  return warnings.length > 0 ? { ...reply, warnings } : reply;
}

export async function* readStream(stream: ReadableStream<LanguageModelV3StreamPart>): AsyncIterable<StreamEvent> {
  const content = new Map<string, LanguageModelV3Content>();
  let warnings: SharedV3Warning[] = [];
  for await (const part of stream) {
    const kind = /^(text|reasoning)-/.exec(part.type)?.[1] as "text" | "reasoning" | undefined;
    if (kind && "id" in part) {
      const name = `${kind} ${part.id}`;
      const before = content.get(name) as LanguageModelV3Text | LanguageModelV3Reasoning | undefined;
      const text = "delta" in part ? part.delta : "";
      const providerMetadata = ("providerMetadata" in part && part.providerMetadata) || before?.providerMetadata;
      content.set(name, { type: kind, text: (before?.text ?? "") + text, providerMetadata });
      if (text) yield { type: kind, text };
    } else if (part.type === "tool-call") content.set(`call ${content.size}`, part);
    else if (part.type === "stream-start") warnings = part.warnings;
    else if (part.type === "error") throw part.error instanceof Error ? part.error : new ServerFailure(part.error);
    // Providers also send a finish of their own making when the server gave none.
    else if (part.type === "finish" && (part.finishReason.raw || FINISH_REASONS[part.finishReason.unified])) {
      return yield { type: "finish", reply: readResult({ ...part, content: [...content.values()], warnings }) };
    }
  }
  throw new ModelError("server_error", "The stream ended before the reply did. Try again.");
}
