// For kit's own packages. It is no part of the public API, and may change in any release.
// It is an entry point of its own because it needs Node, and the others also run in a browser.
import { createHash } from "node:crypto";
import { stableStringify } from "../values/stable-stringify.js";

/**
 * The first `length` hexadecimal digits of the SHA-256 of a value's JSON, whatever the order of its keys. Journals, caches
 * and saved programs hold such hashes, so the result for a value must never change.
 */
export function hashOf(value: unknown, length: 16 | 32 | 64 = 16): string {
  return createHash("sha256").update(stableStringify(value)).digest("hex").slice(0, length);
}
