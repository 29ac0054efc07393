import { BOOLEANS, withoutBrackets } from "../fit/fit-scalar.js";
import { choicesOf } from "../schema/alternatives.js";
import type { JsonSchema } from "../schema/schema.js";

/** A place where a reply names a value that the schema allows. */
export interface Mention {
  start: number;
  end: number;
  /** The same for every spelling of one value. */
  meaning: string | boolean;
}

const NUMBER = /(?<![\p{L}\d])[-+]?(?:\d[\d,]*\d|\d|(?=\.\d))(?:\.\d+)?(?:e[+-]?\d+)?/gu;
const YES_OR_NO = /\b(?:true|false|yes|no(?! (?!or\b|and\b)\p{L}))\b/gu;

const spelling = (label: string) =>
  label.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&").replace(/(?<=\p{L})[ _-](?=\p{L})/gu, "[ _-]");

/** A pattern for a label with and without brackets. */
function spellings(label: string): string {
  const bare = withoutBrackets(label);
  const bracketed = `\\(${spelling(bare)}\\)|\\[${spelling(bare)}\\]`;
  if (bare === label) return `${bracketed}|${spelling(label)}`;
  // The letter of a label such as `(A)` is also found in "a dog", "I think", "it's" and "e.g.", where it names nothing.
  const notWord = bare === "a" || bare === "i" ? "(?! (?!(?:or|and|is|because)\\b)\\p{L})" : "";
  return `${bracketed}|${spelling(label)}|(?<!\\p{L}['’.])${spelling(bare)}(?![-.'’]\\p{L})${notWord}`;
}

function patternOf(options: JsonSchema[], labels: string[]): RegExp | undefined {
  if (labels.length > 0) {
    const longestFirst = labels.filter(Boolean).sort((a, b) => b.length - a.length);
    return new RegExp(`(?<![\\p{L}\\d])(?:${longestFirst.map(spellings).join("|") || "(?!)"})(?![\\p{L}\\d])`, "gu");
  }
  if (options.some(({ type }) => type === "boolean")) return YES_OR_NO;
  return options.some(({ type }) => type === "number" || type === "integer") ? NUMBER : undefined;
}

/** Every mention in a lower-case text. Undefined when the schema wants no label, number or yes-or-no. */
export function findMentions(text: string, options: JsonSchema[]): Mention[] | undefined {
  const labels = options.flatMap((option) => choicesOf(option) ?? []).map((label) => String(label).toLowerCase());
  const pattern = patternOf(options, labels);
  if (!pattern) return undefined;

  const bracketsMatter = new Set(labels.map(withoutBrackets)).size < new Set(labels).size;
  const withoutCitations = text.replace(/\[\d{1,3}\]/g, (mark) => " ".repeat(mark.length));
  return Array.from(withoutCitations.matchAll(pattern), ({ index, 0: written }) => {
    const word = bracketsMatter ? written : withoutBrackets(written);
    const meaning = BOOLEANS.get(word) ?? word.replace(/\B_|(?<=\w)-/g, " ");
    return { start: index, end: index + written.length, meaning };
  });
}
