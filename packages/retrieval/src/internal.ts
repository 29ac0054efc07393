// For kit's own packages. It is no part of the public API, and may change in any release.
export { WORD as VERSION_1_WORD } from "./keyword/version-1-words.js";
export { WORD as VERSION_2_WORD } from "./keyword/words-of.js";
