export { fileError, systemCodeOf } from "./file-error.js";
export { wholeLines } from "./whole-lines.js";
export { writeAtomically } from "./write-atomically.js";
