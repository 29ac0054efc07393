// For kit's own packages. It is no part of the public API, and may change in any release.
export { bufferEvents } from "./concurrency/buffer-events.js";
export { onAbort } from "./concurrency/on-abort.js";
export { LONGEST_TIMER_MS, sleep } from "./concurrency/sleep.js";
export { untilStopped } from "./concurrency/until-stopped.js";
export * from "./extend.js";
export { hasFormat, type StoredFormat } from "./values/has-format.js";
export { IMAGE_DATA, imagePlaceholder, replaceImageData } from "./values/image-placeholder.js";
export { shareBetweenCopies } from "./values/share-between-copies.js";
export { stableStringify } from "./values/stable-stringify.js";
