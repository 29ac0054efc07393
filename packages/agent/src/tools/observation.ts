import { isImagePart, splitImages } from "@kit/autograd/internal";

const isBinary = (value: unknown): value is ArrayBufferView | ArrayBuffer =>
  ArrayBuffer.isView(value) || value instanceof ArrayBuffer;

/** A value without the parts that JSON would refuse, write as `{}`, or spell out byte by byte. */
function writable(value: unknown, ancestors: readonly object[] = []): unknown {
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (isBinary(value)) return `[binary data, ${value.byteLength} bytes]`;
  if (value instanceof Blob) return `[binary data, ${value.size} bytes]`;
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (ancestors.includes(value)) return "[circular]";

  const path = [...ancestors, value];
  const inner = (item: unknown) => writable(item, path);
  if ("toJSON" in value && typeof value.toJSON === "function") return inner(value.toJSON());
  if (Array.isArray(value) || value instanceof Set) return [...value].map(inner);
  const fields = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(fields.map(([name, field]) => [name, inner(field)]));
}

const isTextWithImages = (value: unknown): value is unknown[] =>
  Array.isArray(value) &&
  value.some(isImagePart) &&
  value.every((item) => typeof item === "string" || isImagePart(item));

/**
 * A tool's result as the model reads it, with a placeholder for each image part. It never throws: the tool has done its
 * work, and a model that heard of a failure would call it again.
 */
export function observationOf(value: unknown): { text: string; images: string[] } {
  try {
    const { text, images } = splitImages(value === undefined ? "" : writable(value));
    if (isTextWithImages(value)) return { text: value.map((item) => splitImages(item).text).join("\n"), images };
    return { text: text || "Done, with no output.", images };
  } catch {
    return { text: "Done, with a result that can't be written as text.", images: [] };
  }
}
