export interface Usage {
  inputTokens: number;
  /** Includes reasoning. */
  outputTokens: number;
}

/** Why the model stopped: it was done, it hit the token limit, or a content filter or refusal ended it. */
export type FinishReason = "stop" | "length" | "filter" | "other";

export interface Reply {
  text: string;
  finishReason: FinishReason;
  usage: Usage;
  /** The reply came from a cache or a journal, and cost nothing this time. */
  cached?: boolean;
  /** What the provider sent. Not kept in caches or journals. */
  raw?: unknown;
}

/** A stream gives pieces of text, then exactly one `finish` with the whole reply. */
export type StreamEvent = { type: "text"; text: string } | { type: "finish"; reply: Reply };
