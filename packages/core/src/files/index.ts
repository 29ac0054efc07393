// For kit's own packages. It is no part of the public API, and may change in any release.
export { fileError, systemCodeOf } from "./file-error.js";
export { isLocked, lock } from "./lock.js";
export { wholeLines } from "./whole-lines.js";
export { writeAtomically } from "./write-atomically.js";
