export { keywordRetriever } from "./keyword/keyword-retriever.js";
export type { Hit, Retriever, SearchOptions } from "./retriever.js";
