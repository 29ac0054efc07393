export { type ManualOptions, manual } from "./manual.js";
