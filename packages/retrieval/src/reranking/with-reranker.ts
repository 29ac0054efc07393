import { requireInteger, toText } from "@kit/core/internal";
import type { Reranker } from "@kit/models";
import type { Hit, Retriever } from "../retriever.js";

export interface RerankOptions<T> {
  /** How many of the retriever's hits the reranker reads, when `limit` is not more. Default 25. */
  candidates?: number;
  /** What the reranker reads of a document. Default: a string as it is, anything else as JSON. */
  text?: (document: T) => string;
}

/** The same search, with its best hits put in a new order by a slower and better judge. Scores are the reranker's. */
export function withReranker<T>(
  retriever: Retriever<T>,
  reranker: Reranker,
  { candidates = 25, text = toText }: RerankOptions<T> = {},
): Retriever<T> {
  requireInteger("candidates", candidates);
  return {
    async search(query, { limit = 5, ...options } = {}) {
      if (requireInteger("limit", limit, 0) === 0) return [];
      const found = await retriever.search(query, { ...options, limit: Math.max(limit, candidates) });
      const hits = found.toSorted((a, b) => a.index - b.index);
      const ranked = await reranker.rerank(
        query,
        hits.map(({ document }) => text(document)),
        { limit, signal: options.signal },
      );
      return ranked.map(({ index, score }) => ({ ...(hits[index] as Hit<T>), score }));
    },
  };
}
