import { BOOLEANS, fitScalar } from "../fit/fit-scalar.js";
import { Bare, type Candidate, repair } from "../read/loose.js";
import { alternativesOf, choicesOf } from "../schema/alternatives.js";
import type { JsonSchema } from "../schema/schema.js";
import { unfenced } from "./fenced-blocks.js";

const NUMBER = /(?<![\p{L}\d])[-+]?(?:\d[\d,]*\d|\d|(?=\.\d))(?:\.\d+)?(?:e[+-]?\d+)?/gu;
const YES_OR_NO = /\b(?:true|false|yes|no(?! (?!or\b|and\b)\p{L}))\b/gu;
/** What may lead an answer on its line. */
const LEAD = /(?:^|[:=]|\b(?:is|are|be|as)|####|\\boxed\{)[\s*_`"'“]*$/;
/** What may follow it: the end of its clause, and not a unit, a fraction or a question mark. */
const TAIL = /^[*_`"'”}$]*(?:[ \t]*(?:$|[\r\n])|[.!,;:](?:$|[\s*_`"'”])| \[\d+\]| [-–—] \p{L}| \(\p{L}| because\b)/u;
const DOUBT =
  /n['’]t\b|\b(?:not|no|none|nothing|nobody|error|sorry|doubt|never|cannot|unable|neither|if|unless|whether|maybe|perhaps|might|may|could|unlikely|wrong|incorrect|example)\b/;
const RETRACTION = /^[^\n.]*\b(?:wrong|incorrect)\b|\b(?:actually|wait|correction)\b/;
const FINAL = /(?:\b(?:answer|result|total)\**(?: is:?|:)|####|\\boxed\{|\d [-+*/×÷] [\d.]+ =)[\s*_`"'“$]*$/;

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** Matches each mention of a value of the schema, in lower-case text. */
function mentionPattern(options: JsonSchema[]): RegExp | undefined {
  const labels = options.flatMap((option) => choicesOf(option) ?? []).map((label) => String(label).toLowerCase());
  if (labels.length > 0) {
    const spellings = labels
      .filter(Boolean)
      .sort((a, b) => b.length - a.length)
      .map((label) => escaped(label).replace(/(?<=\p{L})[ _-](?=\p{L})/gu, "[ _-]"));
    return new RegExp(`(?<![\\p{L}\\d])(?:${spellings.join("|") || "(?!)"})(?![\\p{L}\\d])`, "gu");
  }
  if (options.some(({ type }) => type === "boolean")) return YES_OR_NO;
  return options.some(({ type }) => type === "number" || type === "integer") ? NUMBER : undefined;
}

/**
 * A label, number or yes-or-no that a reply gives in words. It must stand as the answer, with nothing to deny or
 * qualify it, and be the only one mentioned, unless the reply ends by naming it as the answer.
 */
export function findScalar(answer: string, schema: JsonSchema, root: JsonSchema): Candidate[] {
  const options = alternativesOf(schema, root);
  const pattern = mentionPattern(options);
  if (!pattern) return [];
  const original = unfenced(answer);
  const whole = new Bare(original);
  if (options.some((option) => fitScalar(whole, option, []).fits)) return [{ value: whole, repairs: [] }];

  const text = original.toLowerCase();
  const mentions = [...text.replace(/\[\d{1,3}\]/g, (mark) => " ".repeat(mark.length)).matchAll(pattern)];
  const last = mentions.at(-1);
  if (!last) return [];
  const before = ({ index }: RegExpExecArray) => text.slice(Math.max(0, index - 300), index);
  const after = ({ index, 0: word }: RegExpExecArray) => text.slice(index + word.length, index + word.length + 300);
  const isAnswer = (mention: RegExpExecArray) => {
    const clause = before(mention)
      .split(/\n|[.!?] /)
      .at(-1) as string;
    const denied = RETRACTION.test(after(mention));
    return LEAD.test(clause) && !DOUBT.test(clause) && TAIL.test(after(mention)) && !denied;
  };

  const meaningOf = ({ 0: word }: RegExpExecArray) => BOOLEANS.get(word) ?? word.replace(/\B_|(?<=\w)-/g, " ");
  const distinct = (some: RegExpExecArray[]) => new Set(some.map(meaningOf)).size;
  const finals = mentions.length > 10_000 ? [] : mentions.filter((mention) => FINAL.test(before(mention).slice(-30)));
  const concludes = finals.includes(last) && distinct(finals) === 1 && !/[\p{L}\d]/u.test(after(last));
  if (!concludes && distinct(mentions) > 1) {
    const message = "The reply mentions several possible answers.";
    return [{ value: undefined, repairs: [], fault: { code: "reply_ambiguous", message } }];
  }
  const chosen = (concludes ? [last] : mentions.slice(0, 100)).find(isAnswer);
  if (!chosen) return [];
  // Labels may differ only by case, so the reply's own is kept.
  const word =
    text.length === original.length ? original.slice(chosen.index, chosen.index + chosen[0].length) : chosen[0];
  return [{ value: new Bare(word), repairs: [repair("extracted", "text around the answer")] }];
}
