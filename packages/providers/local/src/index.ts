export { DEFAULT_LOCAL_MODEL, type LocalModel, type LocalOptions, local } from "./local.js";
