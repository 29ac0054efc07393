export { cohere, cohereEmbedding, cohereReranker } from "./cohere.js";
