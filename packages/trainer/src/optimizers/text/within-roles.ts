// An optimiser that rewrites chat messages may forget their role blocks, or add a rule beside them.
import { type RoleBlock, roleBlocksOf, strayText } from "@kit/autograd/internal";
import { withParagraph } from "./mend-proposal.js";

const placeholdersOf = (text: string): string[] => text.match(/(?<!\\)\{\{.*?\}\}/g) ?? [];

const withBody = (text: string, { body, bodyStart }: RoleBlock, fresh: string) =>
  `${text.slice(0, bodyStart)}\n${fresh.trim()}\n${text.slice(bodyStart + body.length)}`;

/** A text with no roles becomes the first message. Its lines that repeat a placeholder of a later message are left out. */
function asFirstMessage(text: string, earlier: string, first: RoleBlock): string {
  const own = placeholdersOf(first.body);
  const later = placeholdersOf(earlier.slice(first.end)).filter((each) => !own.includes(each));
  const fresh = text
    .split("\n")
    .filter((line) => !later.some((each) => line.includes(each)))
    .join("\n");
  const isWhole = fresh.trim() !== "" && own.every((each) => fresh.includes(each));
  return withBody(earlier, first, isWhole ? fresh : withParagraph(first.body.trim(), fresh));
}

/** The proposed text as chat messages like the `earlier` ones. What stands outside any message moves into the first. */
export function withinRoles(text: string, earlier: string): string {
  const blocks = roleBlocksOf(text);
  const [first] = roleBlocksOf(earlier);
  if (!first) return text;
  if (!blocks[0]) return asFirstMessage(text, earlier, first);
  const stray = strayText(text);
  if (stray === undefined) return text;

  const tagsIn = (gap: string) => placeholdersOf(gap).filter((tag) => !stray.includes(tag));
  const parts = blocks.flatMap(({ start, end }, index) => [
    ...tagsIn(text.slice(blocks[index - 1]?.end ?? 0, start)),
    text.slice(start, end),
  ]);
  const tidy = [...parts, ...tagsIn(text.slice(blocks.at(-1)?.end))].join("\n");
  const opening = roleBlocksOf(tidy)[0] as RoleBlock;
  return withBody(tidy, opening, withParagraph(opening.body.trim(), stray));
}
