import { InputError } from "@kit/core";
import { hashOf } from "@kit/core/internal/hash";
import { isVector, requireVectors } from "../contract/define-embedding-model.js";
import type { EmbeddingModel } from "../contract/embedding-model.js";
import { specOf } from "../contract/spec-of.js";
import type { CacheStore } from "./cache-store.js";
import { memoryCache } from "./memory-cache.js";
import { readEntry } from "./read-entry.js";

/** A store that is away is a miss. One that is damaged or misconfigured won't recover, so its owner must hear of it. */
function missUnlessBroken(error: unknown): undefined {
  if (error instanceof InputError) throw error;
}

/**
 * Keeps each text's vector in `store`, and embeds only the texts that are new. `usage` counts only those. When one batch
 * of a call fails, the batches that were answered are kept.
 */
export function withEmbeddingCache(model: EmbeddingModel, store: CacheStore = memoryCache()): EmbeddingModel {
  const { provider, id, endpoint, settings } = model;
  const identity = { provider, id, endpoint, settings, query: model.specOptions?.query };
  return {
    ...model,
    async embed(texts, { purpose = "document", providerOptions, signal } = {}) {
      signal?.throwIfAborted();
      const options = { purpose, signal, ...(providerOptions && { providerOptions }) };
      // The model says what is wrong with such input, and where.
      if (!Array.isArray(texts) || !texts.every((text) => text && typeof text === "string"))
        return model.embed(texts, options);
      const keyOf = (text: string) => hashOf({ ...identity, providerOptions, purpose, text }, 64);

      const distinct = [...new Set(texts)];
      const stored = await Promise.all(
        distinct.map((text) => readEntry<number[]>(store, keyOf(text), Array.isArray).catch(missUnlessBroken)),
      );
      const known = new Map(distinct.map((text, index) => [text, stored[index]]));

      async function embedAndKeep(batch: readonly string[]): Promise<number> {
        const result = await model.embed(batch, options);
        requireVectors(model, result, batch.length);
        for (const [index, text] of batch.entries()) known.set(text, result.vectors[index]);
        try {
          for (const text of batch)
            await store.set(keyOf(text), JSON.stringify(known.get(text)), { model: specOf(model) });
        } catch {
          // The vectors have been paid for, so they are returned though they could not be kept.
        }
        return result.usage.inputTokens;
      }

      // An older cache may hold a vector of nulls. It counts as missing, and is replaced.
      const missing = distinct.filter((text) => !isVector(known.get(text)));
      const tokens = (await model.inBatches?.(missing, embedAndKeep, signal)) ?? [await embedAndKeep(missing)];
      return {
        vectors: texts.map((text) => known.get(text) as number[]),
        usage: { inputTokens: tokens.reduce((sum, count) => sum + count, 0), outputTokens: 0 },
      };
    },
  };
}
