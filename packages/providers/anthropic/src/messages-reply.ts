import type { ContentBlock, Message, RawMessageStreamEvent } from "@anthropic-ai/sdk/resources/messages";
import type { AssistantPart, FinishReason } from "@kit/models";
import type { ReplyDraft, StreamReading } from "@kit/models/http";

const FINISH_REASONS: Record<string, FinishReason> = {
  end_turn: "stop",
  stop_sequence: "stop",
  max_tokens: "length",
  model_context_window_exceeded: "length",
  tool_use: "tool-calls",
  refusal: "filter",
};

/** `streamed` is a call's arguments as they were written, which may be cut off. */
function readBlock(block: ContentBlock, streamed?: string): AssistantPart[] {
  if (block.type === "text") return [{ type: "text", text: block.text }];
  if (block.type === "tool_use")
    return [{ type: "tool-call", id: block.id, name: block.name, arguments: streamed || JSON.stringify(block.input) }];
  if (block.type !== "thinking" && block.type !== "redacted_thinking") return [];
  return [
    { type: "reasoning", text: block.type === "thinking" ? block.thinking : "", providerData: { anthropic: block } },
  ];
}

export function readMessage(
  { content, stop_reason, stop_details, usage }: Message,
  inputs: readonly string[] = [],
): ReplyDraft {
  const [cacheReadTokens, cacheWriteTokens] = [
    usage.cache_read_input_tokens ?? 0,
    usage.cache_creation_input_tokens ?? 0,
  ];
  return {
    content: content.flatMap((block, index) => readBlock(block, inputs[index])),
    finishReason: FINISH_REASONS[stop_reason ?? ""] ?? "other",
    refusalCategory: stop_details?.category ?? undefined,
    usage: {
      inputTokens: usage.input_tokens + cacheReadTokens + cacheWriteTokens,
      outputTokens: usage.output_tokens,
      reasoningTokens: usage.output_tokens_details?.thinking_tokens,
      cacheReadTokens,
      cacheWriteTokens,
    },
  };
}

export async function* readMessageStream(events: AsyncIterable<RawMessageStreamEvent>): StreamReading {
  let message: Message | undefined;
  const content: ContentBlock[] = [];
  const inputs: string[] = [];
  for await (const event of events) {
    if (event.type === "message_stop") break;
    if (event.type === "message_start") message = event.message;
    else if (event.type === "content_block_start") content[event.index] = event.content_block;
    else if (event.type === "message_delta" && message) {
      // The counts are running totals.
      const counts = Object.entries(event.usage ?? {}).filter(([, count]) => count !== null);
      message = {
        ...message,
        stop_reason: event.delta.stop_reason,
        stop_details: event.delta.stop_details,
        usage: { ...message.usage, ...Object.fromEntries(counts) },
      };
    } else if (event.type === "content_block_delta") {
      const { index, delta } = event;
      const block = content[index];
      if (delta.type === "input_json_delta") inputs[index] = (inputs[index] ?? "") + delta.partial_json;
      else if (delta.type === "signature_delta" && block?.type === "thinking") block.signature = delta.signature;
      else if (delta.type === "thinking_delta" && block?.type === "thinking") {
        block.thinking += delta.thinking;
        yield { type: "reasoning", text: delta.thinking };
      } else if (delta.type === "text_delta" && block?.type === "text") {
        block.text += delta.text;
        yield { type: "text", text: delta.text };
      }
    }
  }
  return message?.stop_reason ? readMessage({ ...message, content }, inputs) : undefined;
}
