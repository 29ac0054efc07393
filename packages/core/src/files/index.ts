export { fileError, systemCodeOf } from "./file-error.js";
export { writeAtomically } from "./write-atomically.js";
