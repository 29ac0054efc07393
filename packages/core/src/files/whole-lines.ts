import { isRecord } from "../values/is-record.js";

function parseLine(line: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(line);
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

/**
 * Reads an append-only file of JSON lines. A line that is no object reads as an empty one. `bytes` is the length of the
 * whole lines: what follows was torn by a crash.
 */
export function wholeLines(content: Buffer): { lines: Record<string, unknown>[]; bytes: number } {
  const bytes = content.lastIndexOf("\n") + 1;
  return { lines: content.toString("utf8", 0, bytes).split("\n").slice(0, -1).map(parseLine), bytes };
}
