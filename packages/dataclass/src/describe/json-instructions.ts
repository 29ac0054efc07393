import { type Schema, toJsonSchema } from "../schema/schema.js";
import { jsonSignature } from "./json-signature.js";

/** Tells a model to reply with JSON that fits the schema. */
export function jsonInstructions(schema: Schema): string {
  return `Reply with JSON only, in this form:\n${jsonSignature(toJsonSchema(schema))}`;
}
