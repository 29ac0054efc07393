import type { JsonSchema } from "../schema/schema.js";

/** A field's description, and its default or that it may be left out, on one line. */
export function fieldNote(name: string, field: JsonSchema, { required }: JsonSchema): string {
  const absent = "default" in field ? `(default: ${JSON.stringify(field.default)})` : "(optional)";
  // zod puts the description of a nullable field on its other member.
  const description = field.description ?? field.anyOf?.[0]?.description;
  const parts = [description?.replace(/\s+/g, " "), !required?.includes(name) && absent];
  return parts.filter(Boolean).join(" ");
}
