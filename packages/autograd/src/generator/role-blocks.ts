// Instructions that are whole chat messages, as a generator with `roles` takes them.
import { type PromptTemplate, prompt } from "@kit/prompt";

/** The facts of such instructions, by which an optimiser knows them. */
export const CHAT_INSTRUCTIONS = {
  role: "chat messages to a language model",
  optimizerNote:
    "The text is a list of chat messages. Keep its role blocks in their order, write nothing outside them, and put new rules in the first.",
} as const;

const ROLE_BLOCK = /(?<!\\)(\{\{~?#\s*(system|user|assistant)\s*~?\}\})(.*?)\{\{~?\/\s*\2\s*~?\}\}/gs;

export interface RoleBlock {
  role: string;
  /** What stands between its tags, and where that starts in the template. */
  body: string;
  bodyStart: number;
  /** Where the block starts and ends, with its tags. */
  start: number;
  end: number;
}

export function roleBlocksOf(source: string): RoleBlock[] {
  return [...source.matchAll(ROLE_BLOCK)].map(({ 0: whole, 1: opening = "", 2: role = "", 3: body = "", index }) => ({
    role,
    body,
    bodyStart: index + opening.length,
    start: index,
    end: index + whole.length,
  }));
}

/** The text outside the role blocks, unless it is only tags such as `{{#if}}` and comments, which print nothing. */
export function strayText(source: string): string | undefined {
  const outside = source.replace(ROLE_BLOCK, "\n\n");
  const printed = outside.replace(/\{\{~?!--.*?--~?\}\}|\{\{~?\s*(?:[#/!^]|else\b).*?\}\}/gs, "");
  return printed.trim() ? printed.trim().replace(/\n{3,}/g, "\n\n") : undefined;
}

/** The names that a template of chat messages places. Undefined for a text with no role blocks. */
export const placedBy = (source: string) => (roleBlocksOf(source).length > 0 ? prompt(source).variables : undefined);

const placed = new WeakMap<PromptTemplate, readonly string[]>();

/** The names that the last user block places. */
export function placedInLastTurn(instructions: PromptTemplate): readonly string[] {
  const last = () => roleBlocksOf(instructions.source).findLast(({ role }) => role === "user");
  const names = placed.get(instructions) ?? prompt(last()?.body ?? "").variables;
  placed.set(instructions, names);
  return names;
}
