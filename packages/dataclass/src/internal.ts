// For kit's own packages. It is no part of the public API, and may change in any release.
export { jsonInstructions, replyInstructions } from "./describe/json-instructions.js";
export { alternativesOf, choicesOf } from "./schema/alternatives.js";
export { fromJsonSchema } from "./schema/from-json-schema.js";
export { inlineRoot, withInlineRoot } from "./schema/inline-root.js";
export { type Validation, validate } from "./schema/validate.js";
