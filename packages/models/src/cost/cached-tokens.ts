import type { Usage } from "../contract/reply.js";

export type CachedTokens = Pick<Usage, "cacheReadTokens" | "cacheWriteTokens">;

/** The sums of the tokens that were read from a prompt cache and written to it. A sum of zero is left out. */
export function addCachedTokens(a: CachedTokens, b: CachedTokens): CachedTokens {
  const cacheReadTokens = (a.cacheReadTokens ?? 0) + (b.cacheReadTokens ?? 0);
  const cacheWriteTokens = (a.cacheWriteTokens ?? 0) + (b.cacheWriteTokens ?? 0);
  return { ...(cacheReadTokens > 0 && { cacheReadTokens }), ...(cacheWriteTokens > 0 && { cacheWriteTokens }) };
}
