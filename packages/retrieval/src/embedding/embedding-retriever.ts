import { createLimiter, requireInteger, toText } from "@kit/core/internal";
import type { EmbeddingModel } from "@kit/models";
import type { Retriever } from "../retriever.js";
import { nearestNeighbors } from "../vectors/nearest-neighbors.js";

export interface EmbeddingRetrieverOptions<T> {
  model: EmbeddingModel;
  /** What to embed of a document. Default: a string as it is, anything else as JSON. */
  text?: (document: T) => string;
}

/**
 * Search by meaning: scores are cosine similarities. The documents are embedded once, at the first search; wrap the model
 * in `withEmbeddingCache` to keep them between runs. A blank document or query matches nothing.
 */
export function embeddingRetriever<T>(
  documents: readonly T[],
  { model, text = toText }: EmbeddingRetrieverOptions<T>,
): Retriever<T> {
  const entries = documents
    .map((document, index) => ({ document, index, text: text(document) }))
    .filter((entry) => entry.text.trim());
  // Searches take turns to look, so that one embeds for all, and the next takes over if that one fails or is aborted.
  const inTurn = createLimiter(1);
  let embedded: Float32Array[] | undefined;

  async function embedDocuments(embedder: EmbeddingModel, signal?: AbortSignal) {
    if (embedded) return embedded;
    const { vectors } = await embedder.embed(
      entries.map((entry) => entry.text),
      { purpose: "document", signal },
    );
    embedded = vectors.map((vector) => Float32Array.from(vector));
    return embedded;
  }

  return {
    async search(query, { limit = 5, filter, signal, wrapModel } = {}) {
      signal?.throwIfAborted();
      if (requireInteger("limit", limit, 0) === 0 || entries.length === 0 || !query.trim()) return [];
      const embedder = wrapModel?.(model) ?? model;
      const vectors = await inTurn(() => embedDocuments(embedder, signal), signal);
      const [asked = []] = (await embedder.embed([query], { purpose: "query", signal })).vectors;
      const entryAt = (place: number) => entries[place] as (typeof entries)[number];
      const nearest = nearestNeighbors(Float32Array.from(asked), vectors, {
        limit,
        filter: filter && ((place) => filter(entryAt(place).document)),
      });
      return nearest.map(({ index: place, score }) => ({
        document: entryAt(place).document,
        index: entryAt(place).index,
        score,
      }));
    },
  };
}
