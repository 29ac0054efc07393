import type { EmbeddingModel } from "@kit/models";

export interface Hit<T> {
  document: T;
  /** The document's place in the list that the retriever was made from. */
  index: number;
  /** Higher is nearer. Scores of different retrievers can't be compared. */
  score: number;
}

export interface SearchOptions<T> {
  /** The most hits to return. Default 5. */
  limit?: number;
  /** Only documents that pass are returned. */
  filter?: (document: T) => boolean;
  signal?: AbortSignal;
  /** @internal Applied to the embedding model for this search, so that a training run can budget and journal its calls. */
  wrapModel?: (model: EmbeddingModel) => EmbeddingModel;
}

export interface Retriever<T> {
  /** The nearest documents, best first. Ties keep the documents' order. */
  search(query: string, options?: SearchOptions<T>): Promise<Hit<T>[]>;
}
