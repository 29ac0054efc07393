import { requireInteger, toText } from "@kit/core/internal";
import type { Retriever } from "../retriever.js";
import { bestFirst } from "./best-first.js";
import { type KeywordIndex, keywordIndex, scoresOf } from "./keyword-index.js";
import { version1Words } from "./version-1-words.js";
import { wordsOf } from "./words-of.js";

/** BM25 search over words and pairs of words. It needs no model. Documents that share no word with a query don't match. */
export function keywordRetriever<T>(
  documents: readonly T[],
  {
    text = toText,
    wordsVersion = 2,
  }: {
    text?: (document: T) => string;
    /** How text is split into words. Version 1 gives the first release's results, which are poor in Korean. Default 2. */
    wordsVersion?: 1 | 2;
  } = {},
): Retriever<T> {
  // In JavaScript, `text` may pick a field that is a number, or is missing from some documents.
  const texts = documents.map((document): string | undefined => text(document)?.toString());
  let indexed: KeywordIndex | undefined;

  return {
    async search(query, { limit = 5, filter, signal } = {}) {
      signal?.throwIfAborted();
      requireInteger("limit", limit, 0);
      indexed ??= keywordIndex(texts, wordsVersion === 1 ? version1Words : wordsOf);
      const scores = scoresOf(indexed, query);
      const best = bestFirst(scores, limit, (index) => filter?.(documents[index] as T) ?? true);
      return best.map((index) => ({ document: documents[index] as T, index, score: scores[index] as number }));
    },
  };
}
