// A long text is too dear to drop for one bad line, so its usual faults are mended in place.
import { passagesOf } from "./passages.js";

const SENTENCE_END = /(?<=[.!?])\s+|(?<=[。！？])|\n+/;
const BINDING = /\b(?:always|never|must|do not|don['’]t|only|under no)\b/i;
/** A rule survives in a text that has this share of its words. */
const SURVIVING_SHARE = 0.6;

const wordsOf = (text: string) =>
  text.toLowerCase().match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]{2}|[\p{L}\p{N}]{4,}/gu) ?? [];

/** Adds a paragraph to a prompt. It goes before the first placeholder, so that what never changes stays at the start. */
export function withParagraph(text: string, paragraph: string): string {
  const placeholder = text.search(/(?<!\\)\{\{/);
  if (placeholder < 0) return `${text.trimEnd()}\n\n${paragraph}`;
  const start = text.lastIndexOf("\n\n", placeholder);
  return start < 0 ? `${paragraph}\n\n${text}` : `${text.slice(0, start)}\n\n${paragraph}${text.slice(start)}`;
}

/** The text without its lines that copy a training row, unless the earlier text had the same words. */
export function withoutCopies(text: string, earlier: string, trainingTexts: readonly string[]): string {
  const allowed = new Set(passagesOf(earlier));
  const own = new Set(passagesOf(text).filter((passage) => !allowed.has(passage)));
  const copied = new Set(trainingTexts.flatMap((each) => passagesOf(each).filter((passage) => own.has(passage))));
  const lines = text.split("\n").filter((line) => !passagesOf(line).some((passage) => copied.has(passage)));
  return lines.length > 0 ? lines.join("\n") : text;
}

/**
 * The text with the author's rules put back where it has lost them. A rule is any sentence after the first, which usually
 * only names the task, and any that binds, such as "Never name a price". Rules that the
 * optimiser named as `contradicted` by the rows stay out.
 */
export function withAuthorsRules(text: string, authors: string, contradicted = ""): string {
  const lines = `${text}\n${contradicted}`.split("\n").map((line) => new Set(wordsOf(line)));
  const whole = new Set(wordsOf(`${text}\n${contradicted}`));
  const survives = (words: string[], places: Set<string>[]) =>
    places.some((place) => words.filter((word) => place.has(word)).length >= SURVIVING_SHARE * words.length);
  const rules = authors
    .split(SENTENCE_END)
    .filter((sentence, index) => (index > 0 || BINDING.test(sentence)) && !sentence.includes("{{"));
  const lost = rules
    .filter((rule) => !survives(wordsOf(rule), BINDING.test(rule) ? lines : [whole]))
    .map((rule) => rule.trim());
  return lost.length > 0 ? withParagraph(text, lost.join("\n")) : text;
}
