export { type OpenAICompatibleOptions, openaiCompatible, openaiCompatibleEmbedding } from "./openai-compatible.js";
