import type { AssistantPart, ToolCall } from "./message.js";
import type { Model, SettingName } from "./model.js";

export interface Usage {
  inputTokens: number;
  /** Includes reasoning. */
  outputTokens: number;
  /** The part of the input that the provider read from its prompt cache. */
  cacheReadTokens?: number;
  /** The part of the input that the provider wrote to its prompt cache. */
  cacheWriteTokens?: number;
  /** The part of the output that was reasoning. */
  reasoningTokens?: number;
  /** What the provider says that the call cost, in US dollars. Budgets and tallies charge it in place of a price. */
  billedUsd?: number;
}

/** Why the model stopped: it was done, hit the token limit, wants tools run, or a content filter or refusal ended it. */
export type FinishReason = "stop" | "length" | "tool-calls" | "filter" | "other";

export interface TokenLogprob {
  token: string;
  logprob: number;
  alternatives?: readonly { token: string; logprob: number }[];
}

/** The call worked, but not quite as asked. */
export type ModelWarning =
  | { code: "unsupported_setting"; setting: SettingName; message: string }
  | { code: "no_usage" | "cache_unwritable" | "other"; message: string };

export interface Reply {
  text: string;
  finishReason: FinishReason;
  usage: Usage;
  toolCalls?: readonly ToolCall[];
  /** Present when the reply is more than text: all of it in order, to send back as the assistant's turn. */
  parts?: readonly AssistantPart[];
  /** What the model showed of its thinking. */
  reasoning?: string;
  /** The provider's name for the rule that stopped the reply, when `finishReason` is "filter" and it names one. */
  refusalCategory?: string;
  logprobs?: readonly TokenLogprob[];
  /** Every reply, when several were drawn. The other fields are those of the first, and `usage` covers all. */
  choices?: readonly ReplyChoice[];
  warnings?: readonly ModelWarning[];
  /** The fallback that answered, when the first model couldn't. */
  answeredBy?: Pick<Model, "provider" | "id" | "price">;
  /** The reply came from a cache, and cost nothing this time. */
  cached?: boolean;
  /** What the provider sent. Not kept in caches or journals. */
  raw?: unknown;
}

export type ReplyChoice = Pick<Reply, "text" | "finishReason" | "toolCalls" | "parts" | "reasoning" | "logprobs">;

/** A stream gives pieces of the reply, then exactly one `finish` with the whole of it. */
export type StreamEvent =
  { type: "text"; text: string } | { type: "reasoning"; text: string } | { type: "finish"; reply: Reply };
