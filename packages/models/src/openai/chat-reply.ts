import type { ChatCompletion, ChatCompletionChunk } from "openai/resources/chat/completions";
import type { CompletionUsage } from "openai/resources/completions";
import { ModelError } from "../contract/model-error.js";
import type { FinishReason, Reply, StreamEvent } from "../contract/reply.js";

const FINISH_REASONS: Record<string, FinishReason> = { stop: "stop", length: "length", content_filter: "filter" };

function toReply(parts: { text: string; refusal: string; reason: string; usage?: CompletionUsage | null }): Reply {
  return {
    text: parts.text || parts.refusal,
    finishReason: parts.refusal ? "filter" : (FINISH_REASONS[parts.reason] ?? "other"),
    usage: { inputTokens: parts.usage?.prompt_tokens ?? 0, outputTokens: parts.usage?.completion_tokens ?? 0 },
  };
}

export function readChatReply(completion: ChatCompletion): Reply {
  const choice = completion?.choices?.[0];
  if (!choice?.message) {
    throw new ModelError(
      "bad_response",
      "The server's answer is not a chat completion. Check OPENAI_BASE_URL; it usually ends in /v1.",
    );
  }
  const { content, refusal } = choice.message;
  const parts = { text: content ?? "", refusal: refusal ?? "", reason: choice.finish_reason, usage: completion.usage };
  return { ...toReply(parts), raw: completion };
}

export async function* readChatStream(chunks: AsyncIterable<ChatCompletionChunk>): AsyncIterable<StreamEvent> {
  const parts: Parameters<typeof toReply>[0] = { text: "", refusal: "", reason: "" };
  for await (const chunk of chunks) {
    const choice = chunk.choices?.[0];
    parts.usage = chunk.usage ?? parts.usage;
    parts.reason = choice?.finish_reason ?? parts.reason;
    parts.refusal += choice?.delta?.refusal ?? "";
    const text = choice?.delta?.content;
    if (text) {
      parts.text += text;
      yield { type: "text", text };
    }
  }
  if (!parts.reason) throw new ModelError("server_error", "The stream ended before the reply did. Try again.");
  yield { type: "finish", reply: toReply(parts) };
}
