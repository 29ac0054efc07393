// Small functions for those who write a provider or an optimiser. kit's own providers use nothing that is not public.
export { createLimiter, type Limiter } from "./concurrency/create-limiter.js";
export { messageOf } from "./errors/kit-error.js";
export { requireInteger } from "./errors/require-integer.js";
export { isRecord } from "./values/is-record.js";
export { excerpt, toText } from "./values/to-text.js";
