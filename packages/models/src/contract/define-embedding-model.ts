import { InputError, mapConcurrent } from "@kit/core";
import { requireInteger } from "@kit/core/internal";
import type { EmbeddingModel, Embeddings, EmbedOptions } from "./embedding-model.js";
import { ModelError } from "./model-error.js";
import { specOf } from "./spec-of.js";

export interface EmbeddingDefinition extends Omit<EmbeddingModel, "embed" | "inBatches"> {
  /** The most texts in a request. */
  batchSize: number;
  /** The most tokens in a request. */
  batchTokens?: number;
  /** Requests that run at once. Default 4. */
  concurrency?: number;
  embed(batch: readonly string[], options: EmbedOptions): Promise<Embeddings>;
}

function batchesOf(texts: readonly string[], size: number, tokens: number): string[][] {
  const batches: string[][] = [];
  let room = 0;
  for (const text of texts) {
    // No token is shorter than a byte.
    const bytes = Buffer.byteLength(text);
    const last = batches.at(-1);
    if (last && last.length < size && bytes <= room) last.push(text);
    else {
      batches.push([text]);
      room = tokens;
    }
    room -= bytes;
  }
  return batches;
}

/** A server may write `null` for a number that overflowed, and every distance from such a vector would be wrong. */
export const isVector = (value: unknown): value is number[] =>
  Array.isArray(value) && value.length > 0 && value.every(Number.isFinite);

/** Throws unless a model gave one vector of finite numbers for each of `count` texts. */
export function requireVectors(model: Pick<EmbeddingModel, "provider" | "id">, { vectors }: Embeddings, count: number) {
  const whole = vectors?.filter(isVector).length ?? 0;
  if (whole === count && vectors.length === whole) return;
  const message = `${specOf(model)} gave ${whole} vectors for ${count} texts. Check that it is an embedding model, and that its vectors hold only numbers.`;
  throw new ModelError("bad_response", message);
}

/** Makes an embedding model from a function that embeds one batch. */
export function defineEmbeddingModel(definition: EmbeddingDefinition): EmbeddingModel {
  const { batchSize, batchTokens = Number.POSITIVE_INFINITY, concurrency = 4, embed, ...facts } = definition;
  requireInteger("batchSize", batchSize);

  async function embedBatch(batch: readonly string[], options: EmbedOptions) {
    const result = await embed(batch, options);
    requireVectors(facts, result, batch.length);
    return result;
  }

  const inBatches: NonNullable<EmbeddingModel["inBatches"]> = (texts, work, signal) =>
    mapConcurrent(batchesOf(texts, batchSize, batchTokens), (batch) => work(batch), { concurrency, signal });

  return {
    ...facts,
    inBatches,
    async embed(texts, { purpose = "document", providerOptions, signal } = {}) {
      if (!Array.isArray(texts))
        throw new InputError("invalid_input", "embed takes a list of texts. Put a lone text in brackets.");
      const empty = texts.findIndex((text) => typeof text !== "string" || text === "");
      if (empty >= 0)
        throw new InputError("invalid_input", `The item at index ${empty} has no text to embed. Leave it out.`);
      const options = { purpose, signal, ...(providerOptions && { providerOptions }) };
      const results = await inBatches(texts, (batch) => embedBatch(batch, options), signal);
      return {
        vectors: results.flatMap(({ vectors }) => vectors),
        usage: { inputTokens: results.reduce((sum, { usage }) => sum + usage.inputTokens, 0), outputTokens: 0 },
      };
    },
  };
}
