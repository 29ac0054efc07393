import { fitScalar } from "../fit/fit-scalar.js";
import { Bare, type Candidate, repair } from "../read/loose.js";
import { alternativesOf } from "../schema/alternatives.js";
import type { JsonSchema } from "../schema/schema.js";
import { unfenced } from "./fenced-blocks.js";
import { findMentions, type Mention } from "./mentions.js";

/** What may lead an answer on its line. */
const LEAD = /(?:^|[:=]|\b(?:is|are|be|as)|####|\\boxed\{)[\s*_`"'“]*(?:(?:option|choice) [*_]*)?$/;
/** What may follow it: the end of its clause, and not a unit, a fraction or a question mark. */
const TAIL = /^[*_`"'”}$]*(?:[ \t]*(?:$|[\r\n])|[.!,;:](?:$|[\s*_`"'”])| \[\d+\]| [-–—] \p{L}| \(\p{L}| because\b)/u;
const DOUBT =
  /n['’]t\b|\b(?:not|no|none|nothing|nobody|error|sorry|doubt|never|cannot|unable|neither|if|unless|whether|maybe|perhaps|might|may|could|unlikely|wrong|incorrect|example|let(?! me|.s )|suppose|assume|assuming)\b/;
const RETRACTION = /^[^\n.]*\b(?:wrong|incorrect)\b|\b(?:actually|wait|correction)\b/;
const NEGATION = /(?:\bnot|n['’]t|¬)[ (*_`"']*$/;
/** The ways to announce a value, from the weakest to the strongest: a sum, a result, and the answer. */
const ANNOUNCEMENTS = [
  /\d [-+*/×÷] [\d.]+ =[\s*_`"'“$]*$/,
  /\b(?:result|total)\**(?: is:?|:)[\s*_`"'“$]*$/,
  /(?:\banswer\**(?: is:?|:)|####|\\boxed\{)[\s*_`"'“$]*(?:(?:option|choice) [*_]*)?$/,
];
/** The text of an option after its letter, as in "(b) a heptagon." */
const CAPTION = /^\** (?!(?:or|and|but)\b)[^\n?]{1,80}$/;
/** No finished reply ends like this. */
const BREAKS_OFF = /(?:\b(?:and|or|but|because|the|therefore|thus)|[=+×÷(,])$/;
/** Signs, after a value, that it was only a step of the working. */
const WORK_GOES_ON = /\b[a-z]\d? ?=|[.,;\n]\s*(?:then|next)\b|\b(?:is|are|be|not|so|then|now)$|:$/;

/** How many characters on each side of a mention are read. */
const REACH = 300;
const before = (text: string, { start }: Mention) => text.slice(Math.max(0, start - REACH), start);
const after = (text: string, { end }: Mention) => text.slice(end, end + REACH);
const countMeanings = (mentions: Mention[]) => new Set(mentions.map(({ meaning }) => meaning)).size;

/** How strongly a mention is announced. It is 0 when it is not announced at all. */
function strengthOf(text: string, mention: Mention): number {
  const lead = before(text, mention).slice(-40);
  return ANNOUNCEMENTS.findLastIndex((announcement) => announcement.test(lead)) + 1;
}

function hasCaption(text: string, mention: Mention): boolean {
  const rest = after(text, mention);
  const isOption = text[mention.start] === "(" && strengthOf(text, mention) === ANNOUNCEMENTS.length;
  return isOption && CAPTION.test(rest) && !DOUBT.test(rest);
}

/** Whether the reply ends by announcing its last mention, and announces no other value as strongly. */
function concludes(text: string, mentions: Mention[], last: Mention): boolean {
  const strength = strengthOf(text, last);
  if (strength === 0 || mentions.length > 10_000) return false;
  if (/[\p{L}\d]/u.test(after(text, last)) && !hasCaption(text, last)) return false;
  return countMeanings(mentions.filter((mention) => strengthOf(text, mention) >= strength)) === 1;
}

/** Whether a mention stands as an answer, with nothing to deny or qualify it. */
function standsAsAnswer(text: string, mention: Mention): boolean {
  const lead = before(text, mention);
  const rest = after(text, mention);
  const clause = lead.split(/\n|[.!?] /).at(-1) as string;
  const isAnnounced = strengthOf(text, mention) > 1;
  if (!(isAnnounced || LEAD.test(clause)) || DOUBT.test(clause) || RETRACTION.test(rest)) return false;

  const opensReply = !/[\p{L}\d]/u.test(lead);
  const followsHeading = /\p{L}\**:[\s*]*$/u.test(lead);
  if (!(opensReply || followsHeading || isAnnounced) && WORK_GOES_ON.test(rest)) return false;
  return TAIL.test(rest) || hasCaption(text, mention);
}

/**
 * A label, number or yes-or-no that a reply gives in words. It must stand as the answer, with nothing to deny or
 * qualify it, and be the only one mentioned, unless the reply ends by naming it as the answer.
 */
export function findScalar(answer: string, schema: JsonSchema, root: JsonSchema): Candidate[] {
  const options = alternativesOf(schema, root);
  const original = unfenced(answer);
  const text = original.toLowerCase();
  const mentions = findMentions(text, options);
  if (!mentions) return [];
  const whole = new Bare(original);
  if (options.some((option) => fitScalar(whole, option, []).fits)) return [{ value: whole, repairs: [] }];

  const last = mentions.at(-1);
  if (!last) return [];
  const candidates = concludes(text, mentions, last) ? [last] : mentions;
  if (countMeanings(candidates) > 1) {
    const message = "The reply mentions several possible answers.";
    return [{ value: undefined, repairs: [], fault: { code: "reply_ambiguous", message } }];
  }
  if (BREAKS_OFF.test(text.slice(last.end).trimEnd().slice(-REACH))) return [];
  if (candidates.some((mention) => NEGATION.test(before(text, mention).slice(-12)))) return [];

  const chosen = candidates.slice(0, 100).find((mention) => standsAsAnswer(text, mention));
  if (!chosen) return [];
  // Labels may differ only by case, so the reply's own is kept.
  const word = (text.length === original.length ? original : text).slice(chosen.start, chosen.end);
  return [{ value: new Bare(word), repairs: [repair("extracted", "text around the answer")] }];
}
