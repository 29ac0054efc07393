import type { AssistantPart, FinishReason } from "@kit/models";
import type { ReplyDraft, StreamReading } from "@kit/models/http";

interface Block {
  text?: string;
  toolUse?: { toolUseId: string; name: string; input?: object; streamed?: string };
  reasoningContent?: { reasoningText?: { text: string; signature?: string }; redactedContent?: string };
}

interface Delta {
  text?: string;
  toolUse?: { input: string };
  reasoningContent?: { text?: string; signature?: string; redactedContent?: string };
}

export interface ConverseResponse {
  output: { message: { content: Block[] } };
  stopReason: string;
  usage?: { inputTokens: number; outputTokens: number; cacheReadInputTokens?: number; cacheWriteInputTokens?: number };
}

export interface ConverseEvent {
  contentBlockStart?: { contentBlockIndex: number; start?: Block };
  contentBlockDelta?: { contentBlockIndex: number; delta: Delta };
  messageStop?: { stopReason: string };
  metadata?: Pick<ConverseResponse, "usage">;
}

const FINISH_REASONS: Record<string, FinishReason> = {
  end_turn: "stop",
  stop_sequence: "stop",
  max_tokens: "length",
  model_context_window_exceeded: "length",
  tool_use: "tool-calls",
  refusal: "filter",
  content_filtered: "filter",
  guardrail_intervened: "filter",
};

function readBlock({ text = "", toolUse: call, reasoningContent: reasoning }: Block): AssistantPart {
  if (call)
    return {
      type: "tool-call",
      id: call.toolUseId,
      name: call.name,
      arguments: call.streamed ?? JSON.stringify(call.input ?? {}),
    };
  if (!reasoning) return { type: "text", text };
  // Models that don't sign their reasoning refuse to have it back.
  const signed = reasoning.reasoningText?.signature || reasoning.redactedContent;
  return {
    type: "reasoning",
    text: reasoning.reasoningText?.text ?? "",
    providerData: signed ? { bedrock: reasoning } : undefined,
  };
}

export function readConverseReply({ output, stopReason, usage }: ConverseResponse): ReplyDraft {
  const { cacheReadInputTokens: cacheReadTokens = 0, cacheWriteInputTokens: cacheWriteTokens = 0 } = usage ?? {};
  return {
    content: output.message.content.map(readBlock),
    finishReason: FINISH_REASONS[stopReason] ?? "other",
    usage: usage && {
      inputTokens: usage.inputTokens + cacheReadTokens + cacheWriteTokens,
      outputTokens: usage.outputTokens,
      cacheReadTokens,
      cacheWriteTokens,
    },
  };
}

function addDelta(block: Block, { text, toolUse, reasoningContent: thought }: Delta): Block {
  if (toolUse && block.toolUse)
    return { toolUse: { ...block.toolUse, streamed: (block.toolUse.streamed ?? "") + toolUse.input } };
  if (!thought) return { ...block, text: (block.text ?? "") + (text ?? "") };
  if (thought.redactedContent) return { reasoningContent: { redactedContent: thought.redactedContent } };
  const before = block.reasoningContent?.reasoningText;
  const reasoningText = { ...before, ...thought, text: (before?.text ?? "") + (thought.text ?? "") };
  return { reasoningContent: { reasoningText } };
}

export async function* readConverseStream(events: AsyncIterable<ConverseEvent>): StreamReading {
  const blocks = new Map<number, Block>();
  let stopReason: string | undefined;
  let usage: ConverseResponse["usage"];
  for await (const { contentBlockStart: opened, contentBlockDelta: grown, messageStop, metadata } of events) {
    stopReason ??= messageStop?.stopReason;
    usage = metadata?.usage ?? usage;
    // The usage follows the stop, and is the last event.
    if (stopReason && usage) break;
    if (opened) blocks.set(opened.contentBlockIndex, { toolUse: opened.start?.toolUse });
    if (!grown) continue;
    const { contentBlockIndex: index, delta } = grown;
    blocks.set(index, addDelta(blocks.get(index) ?? {}, delta));
    if (delta.reasoningContent?.text) yield { type: "reasoning", text: delta.reasoningContent.text };
    if (delta.text) yield { type: "text", text: delta.text };
  }
  return stopReason
    ? readConverseReply({ output: { message: { content: [...blocks.values()] } }, stopReason, usage })
    : undefined;
}
