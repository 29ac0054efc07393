import type { AssistantPart, ToolCall } from "./message.js";

export interface Usage {
  inputTokens: number;
  /** Includes reasoning. */
  outputTokens: number;
}

/** Why the model stopped: it was done, hit the token limit, wants tools run, or a content filter or refusal ended it. */
export type FinishReason = "stop" | "length" | "tool-calls" | "filter" | "other";

export interface Reply {
  text: string;
  finishReason: FinishReason;
  usage: Usage;
  toolCalls?: readonly ToolCall[];
  /** Present when the reply is more than text: all of it in order, to send back as the assistant's turn. */
  parts?: readonly AssistantPart[];
  /** The reply came from a cache, and cost nothing this time. */
  cached?: boolean;
  /** What the provider sent. Not kept in caches or journals. */
  raw?: unknown;
}

/** A stream gives pieces of the reply, then exactly one `finish` with the whole of it. */
export type StreamEvent = { type: "text"; text: string } | { type: "finish"; reply: Reply };
