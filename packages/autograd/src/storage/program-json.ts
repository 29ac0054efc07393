import { isRecord } from "@kit/core/internal";

/** What nobody reads in parts: one demo, and the lists of hashes. */
const isOneLine = ([top, ...below]: readonly string[]) =>
  top === "training"
    ? ["trainedOn", "validatedOn"].includes(below[0] ?? "")
    : top === "parameters" && below[1] === "examples" && below.length === 3;

function write(value: unknown, path: readonly string[]): string {
  const entries = isRecord(value) || Array.isArray(value) ? Object.entries(value) : [];
  if (entries.length === 0 || isOneLine(path)) return JSON.stringify(value);
  const indent = "  ".repeat(path.length);
  const lines = entries.map(
    ([key, item]) => `${indent}  ${isRecord(value) ? `${JSON.stringify(key)}: ` : ""}${write(item, [...path, key])}`,
  );
  const [open, close] = isRecord(value) ? "{}" : "[]";
  return `${open}\n${lines.join(",\n")}\n${indent}${close}`;
}

/** A program's file as indented JSON, in which an added demo is one added line of a diff. */
export const programJson = (file: object) => `${write(JSON.parse(JSON.stringify(file)), [])}\n`;
