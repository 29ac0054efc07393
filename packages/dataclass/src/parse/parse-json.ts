import { jsonInstructions } from "../describe/json-instructions.js";
import { JSON_FORMAT } from "../formats/json-format.js";
import type { Schema } from "../schema/schema.js";
import { type ParseOptions, parseReply } from "./parse-reply.js";

const ANY_JSON: Schema = {
  "~standard": {
    version: 1,
    vendor: "kit",
    validate: (value) => ({ value }),
    jsonSchema: { input: () => ({}), output: () => ({}) },
  },
};

const isSchema = (given?: Schema | ParseOptions): given is Schema => "~standard" in Object(given);

/**
 * Reads the value in a model's reply. Syntax is repaired; a value is never invented. Without a schema, any JSON will do.
 * Throws a `ParseError`.
 */
export function parseJson<T>(text: string, schema: Schema<T>, options?: ParseOptions<T>): Promise<T>;
export function parseJson(text: string, options?: ParseOptions): Promise<unknown>;
export function parseJson(text: string, second?: Schema | ParseOptions, third?: ParseOptions): Promise<unknown> {
  if (isSchema(second)) {
    return parseReply(
      text,
      { schema: second, format: JSON_FORMAT, instructions: () => jsonInstructions(second) },
      third,
    );
  }
  const instructions = () => "Reply with JSON only.";
  return parseReply(text, { schema: ANY_JSON, format: JSON_FORMAT, instructions }, second ?? third);
}
