// For kit's own packages. It is no part of the public API, and may change in any release.
export { requestKey } from "./contract/request-key.js";
export { withQuery } from "./contract/spec-of.js";
export { mergeFields } from "./http/merge-fields.js";
export { worthShowing } from "./step-down/stepping-down.js";
export { withRetryGuard } from "./wrappers/retry-guard.js";
