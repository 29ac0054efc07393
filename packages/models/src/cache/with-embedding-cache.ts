import { InputError } from "@kit/core";
import { hashOf } from "@kit/core/internal/hash";
import type { EmbeddingModel } from "../contract/embedding-model.js";
import { specOf } from "../contract/spec-of.js";
import type { CacheStore } from "./cache-store.js";
import { memoryCache } from "./memory-cache.js";
import { readEntry } from "./read-entry.js";

/** A store that is away is a miss. One that is damaged or misconfigured won't recover, so its owner must hear of it. */
function missUnlessBroken(error: unknown): undefined {
  if (error instanceof InputError) throw error;
}

/** Keeps each text's vector in `store`, and embeds only the texts that are new. `usage` counts only those. */
export function withEmbeddingCache(model: EmbeddingModel, store: CacheStore = memoryCache()): EmbeddingModel {
  const { provider, id, endpoint, settings } = model;
  return {
    ...model,
    async embed(texts, { purpose = "document", signal } = {}) {
      signal?.throwIfAborted();
      // The model says what is wrong with such input, and where.
      if (!Array.isArray(texts) || !texts.every(Boolean)) return model.embed(texts, { purpose, signal });
      const keyOf = (text: string) => hashOf({ provider, id, endpoint, settings, purpose, text }, 64);

      const distinct = [...new Set(texts)];
      const stored = await Promise.all(
        distinct.map((text) => readEntry<number[]>(store, keyOf(text), Array.isArray).catch(missUnlessBroken)),
      );
      const known = new Map(distinct.map((text, index) => [text, stored[index]]));
      const missing = distinct.filter((text) => !known.get(text));
      const { vectors, usage } = await model.embed(missing, { purpose, signal });
      for (const [index, text] of missing.entries()) known.set(text, vectors[index]);
      try {
        for (const text of missing)
          await store.set(keyOf(text), JSON.stringify(known.get(text)), { model: specOf(model) });
      } catch {
        // The vectors have been paid for, so they are returned though they could not be kept.
      }
      return { vectors: texts.map((text) => known.get(text) as number[]), usage };
    },
  };
}
