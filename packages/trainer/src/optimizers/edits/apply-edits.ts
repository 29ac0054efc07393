import { withParagraph } from "../text/mend-proposal.js";

const EDIT =
  /<replace>\s*<old>(?<old>.*?)<\/old>\s*<new>(?<fresh>.*?)<\/new>\s*<\/replace>|<add>(?<added>.*?)<\/add>/gs;

/** Replaces a passage that stands once in the text, whatever its spacing. Any other edit is left out, since its place is unknown. */
function replaced(text: string, old: string, fresh: string): string {
  const words = old
    .trim()
    .split(/\s+/)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const [match, second] = old.trim() ? text.matchAll(new RegExp(words.join("\\s+"), "g")) : [];
  return match && !second
    ? text.slice(0, match.index) + fresh.trim() + text.slice(match.index + match[0].length)
    : text;
}

/** The text with the proposed edits made. Undefined when the proposal holds no edit, and so is a whole text. */
export function applyEdits(text: string, proposal: string): string | undefined {
  if (!/<(?:replace|add)>/.test(proposal)) return undefined;
  let edited = text;
  for (const { groups = {} } of proposal.matchAll(EDIT)) {
    const { old = "", fresh = "", added } = groups;
    edited = added?.trim() ? withParagraph(edited, added.trim()) : replaced(edited, old, fresh);
  }
  return edited.trim();
}
