import { isRecord } from "@kit/core/internal";
import type { ModelRequest } from "../contract/model.js";
import { textOf } from "../contract/text-of.js";

/** The names of a schema's fields and its fixed labels, at any depth. */
function wordsOf(schema: unknown): string[] {
  if (Array.isArray(schema)) return schema.flatMap(wordsOf);
  if (!isRecord(schema)) return [];
  const fields = isRecord(schema.properties) ? Object.keys(schema.properties) : [];
  const labels = Array.isArray(schema.enum) ? schema.enum.filter((label) => typeof label === "string") : [];
  return [...fields, ...labels, ...Object.values(schema).flatMap(wordsOf)];
}

/**
 * The request with its schema described in the system message. A generator's prompt has such a description already, and
 * a second one would double the cost of a long list of labels.
 */
export function describeFormat<Request extends ModelRequest>(request: Request): Request {
  const { messages, schema } = request;
  const [first, ...rest] = messages;
  const system = first?.role === "system" ? textOf(first) : undefined;
  const words = wordsOf(schema);
  const isNamed = (word: string) => system?.includes(word) || system?.includes(JSON.stringify(word));
  if (system?.includes("JSON") && words.length > 0 && words.every(isNamed)) return request;

  const format = `Reply with JSON only. It must fit this JSON Schema:\n${JSON.stringify({ ...schema, $schema: undefined })}`;
  const content = system ? `${system}\n\n${format}` : format;
  return { ...request, messages: [{ role: "system", content }, ...(system === undefined ? messages : rest)] };
}
