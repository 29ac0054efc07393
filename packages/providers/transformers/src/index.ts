export { type TransformersEmbeddingOptions, transformersEmbedding } from "./embedding/transformers-embedding.js";
export { type TransformersChatOptions, transformers } from "./generation/transformers.js";
export { transformersReranker } from "./reranking/transformers-reranker.js";
export type { TransformersOptions, Unloadable } from "./runtime/create-runtime.js";
