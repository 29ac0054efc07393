// For kit's own packages. It is no part of the public API, and may change in any release.
export { requestKey } from "./contract/request-key.js";
export { withQuery } from "./contract/spec-of.js";
export { addCachedTokens } from "./cost/cached-tokens.js";
export { mergeFields } from "./http/merge-fields.js";
export { redact } from "./http/redact.js";
export { type Prefix, prefixesOf } from "./prompt-cache/prefixes.js";
export { worthShowing } from "./step-down/stepping-down.js";
export { providerNameOf } from "./tracing/span-attributes.js";
export { type OpenSpan, startSpan } from "./tracing/start-span.js";
export { withRetryGuard } from "./wrappers/retry-guard.js";
