import { type JsonSchema, type Schema, toJsonSchema } from "../schema/schema.js";
import { jsonSignature } from "./json-signature.js";

/** Tells a model how to write a reply that fits a JSON Schema. */
export function replyInstructions(json: JsonSchema): string {
  return `Reply with JSON only, in this form:\n${jsonSignature(json)}`;
}

export const jsonInstructions = (schema: Schema) => replyInstructions(toJsonSchema(schema));
