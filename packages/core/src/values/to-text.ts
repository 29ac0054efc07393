import { replaceImageData } from "./image-placeholder.js";

/** A value as a model or a person should read it: text as it is, objects and lists as JSON. */
export function toText(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return value.toISOString();
  return JSON.stringify(value, (_key, item: unknown) => {
    if (item instanceof Map) return Object.fromEntries(item);
    if (item instanceof Set) return [...item];
    return typeof item === "bigint" ? String(item) : item;
  });
}

/** The start of a value's text, on one line, for messages. An image's data becomes a placeholder. */
export function excerpt(value: unknown, length = 80): string {
  const text = replaceImageData(toText(value)).replace(/\s+/g, " ").trim();
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
