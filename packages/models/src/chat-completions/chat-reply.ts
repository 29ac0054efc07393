import type { FinishReason } from "../contract/reply.js";
import { ServerFailure } from "../http/server-failure.js";
import type { ChoiceDraft, ReplyDraft } from "../http/to-reply.js";
import { DATA_NAME } from "./chat-request.js";
import { readChatUsage, type WireCost, type WireUsage } from "./chat-usage.js";

export interface WireCall {
  index?: number;
  id?: string;
  function?: { name?: string; arguments?: string };
  /** Gemini's signature, when it is reached through this API. */
  extra_content?: unknown;
}

/** Mistral's reasoning models give their content as a list of these. */
interface WirePart {
  type?: string;
  text?: string;
  thinking?: string | WirePart[];
}

export interface WireMessage {
  content?: string | WirePart[] | null;
  refusal?: string | null;
  /** Servers differ in their name for it. */
  reasoning?: string | null;
  reasoning_content?: string | null;
  reasoning_details?: unknown[] | null;
  tool_calls?: WireCall[] | null;
}

export interface WireLogprob {
  token: string;
  logprob: number;
  top_logprobs?: WireLogprob[];
}

export interface WireChoice {
  index?: number;
  message: WireMessage;
  finish_reason?: string | null;
  error?: unknown;
  logprobs?: { content?: WireLogprob[] | null } | null;
}

export interface Completion {
  choices: WireChoice[];
  usage?: (WireUsage & WireCost) | null;
  error?: unknown;
}

const FINISH_REASONS: Record<string, FinishReason> = {
  stop: "stop",
  eos_token: "stop",
  stop_sequence: "stop",
  length: "length",
  model_length: "length",
  tool_calls: "tool-calls",
  content_filter: "filter",
};

function joined(content: WireMessage["content"]): string {
  if (Array.isArray(content)) return content.map(({ text }) => text ?? "").join("");
  if (content && typeof content !== "string") throw new TypeError("The message's content is not text.");
  return content || "";
}

/** The text and the reasoning of a message, or of a piece of one, wherever the server put them. */
export function textsOf({ content, refusal, reasoning, reasoning_content }: WireMessage) {
  const thinking = Array.isArray(content) ? content.map((part) => joined(part.thinking)).join("") : "";
  return { text: joined(content) || refusal || "", reasoning: reasoning_content || reasoning || thinking };
}

/** A router reports the failure of the provider behind it with a 200, and may do so inside a choice. */
export function throwIfFailed({ error, finish_reason }: Pick<WireChoice, "error" | "finish_reason">): void {
  if (error || finish_reason === "error") throw new ServerFailure(error ?? "The model failed while it was writing.");
}

function contentOf(message: WireMessage): ChoiceDraft["content"] {
  const { reasoning_content, reasoning_details, tool_calls } = message;
  const { text, reasoning } = textsOf(message);
  if (!reasoning && !reasoning_details?.length && !tool_calls?.length) return text;
  // Servers that send these fields want them back with the calls that they led to.
  const returned = reasoning_details?.length ? { reasoning_details } : reasoning_content && { reasoning_content };
  return [
    {
      type: "reasoning",
      text: reasoning,
      providerData: returned && tool_calls?.length ? { [DATA_NAME]: returned } : undefined,
    },
    { type: "text", text },
    ...(tool_calls ?? []).map(({ id, function: { name = "", arguments: input = "" } = {}, extra_content }) => ({
      type: "tool-call" as const,
      id,
      name,
      arguments: typeof input === "string" ? input : JSON.stringify(input),
      providerData: extra_content ? { [DATA_NAME]: { extra_content } } : undefined,
    })),
  ];
}

export const readLogprobs = (tokens: readonly WireLogprob[]) =>
  tokens.map(({ token, logprob, top_logprobs }) => ({
    token,
    logprob,
    ...(top_logprobs?.length && {
      alternatives: top_logprobs.map((other) => ({ token: other.token, logprob: other.logprob })),
    }),
  }));

function readChoice(choice: WireChoice): ChoiceDraft {
  throwIfFailed(choice);
  const { message, finish_reason, logprobs } = choice;
  return {
    content: contentOf(message),
    finishReason: message.refusal ? "filter" : (FINISH_REASONS[finish_reason ?? "stop"] ?? "other"),
    logprobs: logprobs?.content ? readLogprobs(logprobs.content) : undefined,
  };
}

export function readChatReply({ choices, usage, error }: Completion, reportsCost?: boolean): ReplyDraft {
  throwIfFailed({ error });
  const [first, ...others] = choices.map(readChoice);
  if (!first) throw new TypeError("The answer has no choices.");
  return { ...first, others, usage: usage ? readChatUsage(usage, reportsCost) : undefined };
}
