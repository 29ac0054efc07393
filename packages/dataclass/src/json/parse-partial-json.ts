import { MAX_LENGTH } from "../read/limits.js";
import { literalOf } from "../read/literals.js";
import { plainValue } from "../read/plain-value.js";
import { withoutReasoning } from "../read/without-reasoning.js";
import { findJson } from "./find-json.js";
import { readJson } from "./read-json.js";

/**
 * The value so far in a reply that is still arriving, or undefined while there is none. It is not validated. Strings
 * grow as they arrive; a number in an object or list appears only once it is whole. Never throws.
 */
export function parsePartialJson(textSoFar: string): unknown {
  if (typeof textSoFar !== "string" || textSoFar.length > MAX_LENGTH) return undefined;
  const answer = withoutReasoning(textSoFar);
  if (!answer) return undefined;
  if (literalOf(answer) !== answer) return literalOf(answer);

  // Space at the end may belong to an open string.
  const text = answer + textSoFar.slice(textSoFar.trimEnd().length);
  const quoted = text.startsWith('"') ? readJson(text, 0) : undefined;
  const found = quoted && text.slice(quoted.end).trim() === "" ? quoted : findJson(text).at(-1);
  return found?.fault?.code === "reply_too_large" ? undefined : plainValue(found?.value);
}
