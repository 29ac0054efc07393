export { type EmbeddingRetrieverOptions, embeddingRetriever } from "./embedding/embedding-retriever.js";
export { keywordRetriever } from "./keyword/keyword-retriever.js";
export { type RerankOptions, withReranker } from "./reranking/with-reranker.js";
export type { Hit, Retriever, SearchOptions } from "./retriever.js";
export { cosineSimilarity } from "./vectors/cosine-similarity.js";
export { meanVector } from "./vectors/mean-vector.js";
export { nearestNeighbors } from "./vectors/nearest-neighbors.js";
