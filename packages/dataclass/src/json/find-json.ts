import { MAX_CANDIDATES, TOO_MANY } from "../read/limits.js";
import { Bare, type Candidate, type Loose, repair } from "../read/loose.js";
import { readJson } from "./read-json.js";

/** `adjoins` when only space and commas part it from the one before. */
type Found = Candidate & { adjoins?: boolean };

/** Whether prose or code could hold this by chance, as it does `[3]`, `[see above]` and `{}`. */
function couldBeProse(value: Loose | undefined): boolean {
  if (value instanceof Map) return value.size === 0;
  if (!Array.isArray(value)) return value === undefined || value instanceof Bare;
  const numbers = value.length > 1 && value.every((item) => item instanceof Bare && /^-?\d/.test(item.text));
  return !numbers && value.every(couldBeProse);
}

function standsAlone(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - 40), start);
  return /(?:^|[\n:>]|`|```\w+)[ \t]*$/.test(before) && /^\.?[ \t]*(?:$|[\r\n`<])/.test(text.slice(end, end + 40));
}

const FRAGMENT = {
  code: "reply_unreadable",
  message: "The reply's JSON has a bracket too few or too many, so its fields can't be placed.",
} as const;

/** Whether a key leads it or more members follow it, as when a bracket of the whole is missing or misplaced. */
function isFragment(text: string, start: number, end: number): boolean {
  const followed = /^[\s,}\]]*"[^"\n]*"\s*:|^\s*,\s*(?:"[^"\n]*"|[\d.-]+|\w+:)\s*[,\]"\d]/.test(
    text.slice(end, end + 100),
  );
  return followed || /(?:^|[\n,])\s*"[\w -]+":\s*$/.test(text.slice(Math.max(0, start - 100), start));
}

/** The end of a broken value, so that no piece of it is taken for the whole answer. */
function skipBroken(text: string, from: number, open: number): number {
  const parts = /"(?:[^"\\\n]|\\.){0,1000}"(?=\s{0,40}[,:}\]])|[{}[\]]/g;
  parts.lastIndex = from;
  let depth = open;
  for (let part = parts.exec(text); part; part = parts.exec(text)) {
    if (part[0] === "{" || part[0] === "[") depth++;
    else if (part[0].length === 1 && --depth === 0) return parts.lastIndex;
  }
  return text.length;
}

/** The outermost objects and lists in a text, broken ones too, in one pass. */
export function findJson(text: string): Found[] {
  const candidates: Found[] = [];
  let previousEnd = 0;
  const opening = /[{[]/g;
  for (let match = opening.exec(text), tried = 0; match; match = opening.exec(text)) {
    if (++tried > MAX_CANDIDATES) return [{ value: undefined, repairs: [], fault: TOO_MANY }];
    const { value, repairs, fault, end, depth, repeatedKey } = readJson(text, match.index);
    if (fault?.code === "reply_too_large") return [{ value, repairs, fault }];
    opening.lastIndex = end;

    const keyed = /^[[\s]*\{\s*(?:["'][^"'\n]*["']|\w+\s*:)/.test(text.slice(match.index, match.index + 200));
    const cutOff = fault?.code === "reply_truncated";
    if (couldBeProse(value) && !keyed && !((cutOff || !fault) && standsAlone(text, match.index, end))) continue;
    if (fault) opening.lastIndex = skipBroken(text, end, depth);
    if (end - match.index < text.length) repairs.unshift(repair("extracted", "text around the JSON"));
    const message = `The reply gives "${repeatedKey}" more than once.`;
    const repeated = repeatedKey === undefined ? undefined : ({ code: "reply_ambiguous", message } as const);
    const misplaced = isFragment(text, match.index, end) ? FRAGMENT : undefined;
    const adjoins = !/[^\s,]/.test(text.slice(previousEnd, match.index));
    candidates.push({ value, repairs, fault: fault ?? repeated ?? misplaced, adjoins });
    previousEnd = end;
  }
  return candidates;
}
