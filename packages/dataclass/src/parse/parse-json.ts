import { jsonInstructions } from "../describe/json-instructions.js";
import { JSON_FORMAT } from "../formats/json-format.js";
import type { Schema } from "../schema/schema.js";
import { type ParseOptions, parseReply } from "./parse-reply.js";

/** Reads the value in a model's reply. Syntax is repaired; a value is never invented. Throws a `ParseError`. */
export function parseJson<T>(text: string, schema: Schema<T>, options?: ParseOptions<T>): Promise<T> {
  return parseReply(text, { schema, format: JSON_FORMAT, instructions: () => jsonInstructions(schema) }, options);
}
