import { randomUUID } from "node:crypto";
import type { AssistantPart, ToolCall } from "../contract/message.js";
import type { FinishReason, ModelWarning, Reply, ReplyChoice, TokenLogprob, Usage } from "../contract/reply.js";
import { withoutUndefined } from "../contract/without-undefined.js";

type PartDraft = Exclude<AssistantPart, ToolCall> | (Omit<ToolCall, "id"> & { id?: string });

export interface ChoiceDraft {
  /** Text, or all the parts in order. Empty ones are dropped, and a call without an id is given one. */
  content: string | readonly PartDraft[];
  /** Default "stop". */
  finishReason?: FinishReason;
  logprobs?: readonly TokenLogprob[];
}

/** What a provider's answer says. The rest of a `Reply` follows from it. */
export interface ReplyDraft extends ChoiceDraft {
  /** Leave it out when the server gave none, so that the cost is unknown rather than zero. */
  usage?: Partial<Usage>;
  /** The provider's name for the rule that stopped the reply. */
  refusalCategory?: string;
  /** The choices after the first. */
  others?: readonly ChoiceDraft[];
}

const NO_USAGE: ModelWarning = {
  code: "no_usage",
  message: "The server counted no tokens, so usage reads 0 and the cost is unknown.",
};

function toChoice({ content, finishReason = "stop", logprobs }: ChoiceDraft): ReplyChoice {
  if (typeof content === "string") return withoutUndefined({ text: content, finishReason, logprobs });
  const ids = new Set<string>();
  const parts = content.flatMap((part): AssistantPart | [] => {
    if (part.type !== "tool-call") return part.text || part.providerData ? withoutUndefined(part) : [];
    const id = part.id && !ids.has(part.id) ? part.id : `call_${randomUUID().replaceAll("-", "").slice(0, 24)}`;
    ids.add(id);
    return withoutUndefined({ ...part, id, arguments: part.arguments || "{}" });
  });
  const all = (type: "text" | "reasoning") => parts.map((part) => (part.type === type ? part.text : "")).join("");
  const toolCalls = parts.filter((part) => part.type === "tool-call");
  return withoutUndefined({
    text: all("text"),
    finishReason: toolCalls.length > 0 && finishReason === "stop" ? "tool-calls" : finishReason,
    toolCalls: toolCalls.length > 0 ? toolCalls : undefined,
    parts: parts.some((part) => part.type !== "text" || part.providerData) ? parts : undefined,
    reasoning: all("reasoning") || undefined,
    logprobs,
  });
}

/** Completes a draft. The result is plain JSON. */
export function toReply(draft: ReplyDraft): Reply {
  const first = toChoice(draft);
  const { inputTokens, outputTokens, cacheReadTokens, cacheWriteTokens, reasoningTokens, billedUsd } =
    draft.usage ?? {};
  const warnings: ModelWarning[] = (inputTokens ?? outputTokens ?? undefined) === undefined ? [NO_USAGE] : [];
  if (draft.refusalCategory)
    warnings.push({
      code: "other",
      message: `A request was refused under the provider's rule "${draft.refusalCategory}".`,
    });
  return withoutUndefined({
    ...first,
    usage: withoutUndefined({
      inputTokens: inputTokens ?? 0,
      outputTokens: outputTokens ?? 0,
      cacheReadTokens: cacheReadTokens || undefined,
      cacheWriteTokens: cacheWriteTokens || undefined,
      reasoningTokens: reasoningTokens || undefined,
      billedUsd,
    }),
    refusalCategory: draft.refusalCategory,
    choices: draft.others?.length ? [first, ...draft.others.map(toChoice)] : undefined,
    warnings: warnings.length > 0 ? warnings : undefined,
  });
}
