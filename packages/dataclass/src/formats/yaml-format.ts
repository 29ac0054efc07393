import { messageOf } from "@kit/core/internal";
import { FAILSAFE_SCHEMA, loadAll, Type } from "js-yaml";
import { CUT_OFF, MAX_CANDIDATES, MAX_DEPTH, TOO_DEEP, TOO_MANY } from "../read/limits.js";
import { Bare, type Candidate, type Loose, type Repair, repair } from "../read/loose.js";
import { fieldNamesOf, foldName } from "../schema/alternatives.js";
import type { JsonSchema } from "../schema/schema.js";
import { fencedBlocks } from "./fenced-blocks.js";
import type { Format } from "./format.js";

const KEY = /^([ \t]*(?:- +)*)([\p{L}\d_][\p{L}\d_ -]{0,100}|"[^"]{0,100}"):(?: +|$)/u;
const ITEM = /^([ \t]*)(?:- +)+/;
const ALIASES = { code: "reply_too_large", message: "The reply's YAML aliases expand too far." } as const;

/** Quotes values that YAML would refuse (`note: see: this`) or cut short (`title: Bug #5`). */
function quoteProse(lines: string[], repairs: Repair[]): string[] {
  let textBelow = Number.POSITIVE_INFINITY;
  return lines.map((line) => {
    if (line.trim() === "" || line.search(/\S/) > textBelow) return line;
    const [lead = "", indent = ""] = KEY.exec(line) ?? ITEM.exec(line) ?? [];
    const value = line.slice(lead.length).trimEnd();
    // Deeper lines continue this value, and must stay as they are.
    textBelow = lead && value && !/^(?:# |&\w+$)/.test(value) ? indent.length : Number.POSITIVE_INFINITY;
    if (!lead || /^["'[{|>]/.test(value) || !/: |(?:^| )#\S|^[@`%]|^\*\*/.test(value.split(/(?:^| )# /)[0] as string))
      return line;
    repairs.push(repair("syntax", "a value that needed quotes"));
    return lead + JSON.stringify(value);
  });
}

function toLoose(node: unknown, depth: number, budget: { left: number }): Loose {
  if (depth > MAX_DEPTH) throw TOO_DEEP;
  budget.left -= typeof node === "string" || node instanceof String ? node.length + 1 : 1;
  if (budget.left < 0) throw ALIASES;
  if (node instanceof String) return new Bare(String(node));
  if (typeof node !== "object" || node === null) return (node ?? null) as string | null;
  const inner = (item: unknown) => toLoose(item, depth + 1, budget);
  return Array.isArray(node) ? node.map(inner) : new Map(Object.entries(node).map(([key, item]) => [key, inner(item)]));
}

function faultOf(error: unknown): Candidate["fault"] {
  if (error === TOO_DEEP || error === ALIASES) return error as typeof TOO_DEEP;
  const reason = messageOf(error).split("\n")[0] as string;
  // The library's errors have no codes.
  if (error instanceof RangeError || reason.includes("maxDepth")) return TOO_DEEP;
  if (reason.startsWith("unexpected end of the stream")) return CUT_OFF;
  return { code: "reply_unreadable", message: `The reply is not valid YAML: ${reason}.` };
}

/** The documents of a YAML text. No plain scalar is given a type, so `no`, `1.10` and `007` keep their text. */
export function readYaml(text: string, repairs: Repair[] = []): Candidate[] {
  // A boxed string marks a plain scalar, and still serves the library as a key.
  const plain = new Type("!plain", { kind: "scalar", construct: (source: string) => Object(source) });
  try {
    const options = { schema: FAILSAFE_SCHEMA.extend({ implicit: [plain] }), maxDepth: MAX_DEPTH };
    const documents = loadAll(text, null, options).filter((document) => document !== null);
    if (documents.length > MAX_CANDIDATES) return [{ value: undefined, repairs, fault: TOO_MANY }];
    const budget = { left: 10_000 + 10 * text.length };
    return documents.map((document) => ({ value: toLoose(document, 0, budget), repairs }));
  } catch (error) {
    return [{ value: undefined, repairs, fault: faultOf(error) }];
  }
}

/** The lines from the first that belongs to the value, up to a closing paragraph of prose. */
function withoutProse(lines: string[], schema: JsonSchema): string[] {
  const names = fieldNamesOf(schema, schema).map(foldName);
  const belongs = (line: string) => {
    const key = KEY.exec(line)?.[2]?.replaceAll('"', "");
    if (schema.type === "array") return ITEM.test(line);
    return key !== undefined && (names.length === 0 || names.includes(foldName(key)));
  };
  const first = lines.findIndex(belongs);
  if (first < 0) return lines;
  const isProse = (line = "") => /^\p{L}/u.test(line) && !/^[\w-]+:/.test(line);
  const start = lines.findLastIndex((line, index) => index < first && isProse(line)) + 1;
  const last = lines.findLastIndex(belongs);
  const end = lines.findIndex((line, index) => index > last && lines[index - 1]?.trim() === "" && isProse(line));
  return lines.slice(start, end < 0 ? undefined : end);
}

function find(answer: string, schema: JsonSchema): Candidate[] {
  const blocks = fencedBlocks(answer).filter(({ language }) => ["", "yaml", "yml", "json"].includes(language));
  if (blocks.length > MAX_CANDIDATES) return [{ value: undefined, repairs: [], fault: TOO_MANY }];
  const all = answer.split(/\r?\n/);
  const parts = blocks.length > 0 ? blocks.map(({ content }) => content.split("\n")) : [withoutProse(all, schema)];
  const found = parts.flatMap((lines) => {
    const repairs = lines.length < all.length ? [repair("extracted", "text around the YAML")] : [];
    return readYaml(quoteProse(lines, repairs).join("\n"), repairs);
  });
  // YAML that is cut off is still YAML, so an open fence is the only sign.
  return blocks.at(-1)?.closed === false ? found.map((candidate) => ({ ...candidate, fault: CUT_OFF })) : found;
}

export const YAML_FORMAT: Format = { name: "YAML", lineBased: true, find };
