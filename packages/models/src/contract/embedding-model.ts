import type { Model, ModelSettings } from "./model.js";
import type { Usage } from "./reply.js";

export interface EmbedOptions extends Pick<ModelSettings, "providerOptions"> {
  /** Some models embed a query and the documents that answer it differently. Default "document". */
  purpose?: "query" | "document";
  signal?: AbortSignal;
}

export interface Embeddings {
  /** One for each text, in the texts' order. */
  vectors: number[][];
  usage: Usage;
}

export interface EmbeddingModel extends Pick<Model, "provider" | "id" | "endpoint" | "price" | "specOptions"> {
  /** Whatever else decides the vectors, such as their length. It is part of a cache's key. */
  readonly settings?: Record<string, unknown>;
  /** Takes any number of texts, and sends them in batches that the provider accepts. */
  embed(texts: readonly string[], options?: EmbedOptions): Promise<Embeddings>;
  /** @internal Runs `work` on each of the batches that `embed` would send, so that a cache can keep each as it arrives. */
  inBatches?<T>(texts: readonly string[], work: (batch: string[]) => Promise<T>, signal?: AbortSignal): Promise<T[]>;
}
