import { MAX_CANDIDATES } from "../read/limits.js";
import { Bare, type Candidate, type Loose, repair } from "../read/loose.js";
import { readJson } from "./read-json.js";

const TOO_MANY = {
  code: "reply_too_large",
  message: `The reply has more than ${MAX_CANDIDATES} bracketed parts. Ask for one answer.`,
} as const;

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
export function findJson(text: string): Candidate[] {
  const candidates: Candidate[] = [];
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
    candidates.push({ value, repairs, fault: fault ?? repeated });
  }
  return candidates;
}
