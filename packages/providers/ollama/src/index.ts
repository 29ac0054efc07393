export { type OllamaOptions, ollama, ollamaEmbedding } from "./ollama.js";
