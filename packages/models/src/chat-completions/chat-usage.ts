import type { Usage } from "../contract/reply.js";

export interface WireUsage {
  prompt_tokens?: number;
  completion_tokens?: number;
  total_tokens?: number;
  prompt_tokens_details?: { cached_tokens?: number; cache_write_tokens?: number } | null;
  completion_tokens_details?: { reasoning_tokens?: number } | null;
}

/** What OpenRouter adds to the usage, in US dollars. */
export interface WireCost {
  cost?: unknown;
  /** The account has its own key for the provider behind the router, which bills it apart. */
  is_byok?: boolean;
  cost_details?: { upstream_inference_cost?: number | null } | null;
}

/** Another server's `cost` may be in any unit, so it counts only where the host or the other fields are OpenRouter's. */
export function costOf({ cost, is_byok, cost_details }: WireCost, reportsCost = false): number | undefined {
  if (typeof cost !== "number" || cost < 0 || (!reportsCost && is_byok === undefined)) return undefined;
  if (!is_byok) return cost;
  const upstream = cost_details?.upstream_inference_cost;
  return typeof upstream === "number" ? cost + upstream : undefined;
}

/** OpenAI counts reasoning within `completion_tokens`. xAI counts it apart, which shows in the total. */
function outputTokensOf({ prompt_tokens, completion_tokens: written, total_tokens, ...details }: WireUsage) {
  if (typeof written !== "number") return undefined;
  if (total_tokens && prompt_tokens) return Math.max(written, total_tokens - prompt_tokens);
  const reasoning = details.completion_tokens_details?.reasoning_tokens ?? 0;
  return reasoning > written ? written + reasoning : written;
}

export const readChatUsage = (usage: WireUsage & WireCost, reportsCost?: boolean): Partial<Usage> => ({
  inputTokens: usage.prompt_tokens,
  outputTokens: outputTokensOf(usage),
  cacheReadTokens: usage.prompt_tokens_details?.cached_tokens,
  cacheWriteTokens: usage.prompt_tokens_details?.cache_write_tokens,
  reasoningTokens: usage.completion_tokens_details?.reasoning_tokens,
  billedUsd: costOf(usage, reportsCost),
});
