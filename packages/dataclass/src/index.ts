export { jsonInstructions } from "./describe/json-instructions.js";
export { parsePartialJson } from "./json/parse-partial-json.js";
export { ParseError } from "./parse/parse-error.js";
export { type ParseOptions, parseJson } from "./parse/parse-json.js";
export { fromJsonSchema } from "./schema/from-json-schema.js";
export { type Infer, type JsonSchema, type Schema, toJsonSchema } from "./schema/schema.js";
export { type Validation, validate } from "./schema/validate.js";
