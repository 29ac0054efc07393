export { google, googleEmbedding } from "./google.js";
