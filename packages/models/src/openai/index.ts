export { type OpenAIOptions, openai, openaiEmbedding } from "./openai.js";
export { openaiImage } from "./openai-image.js";
