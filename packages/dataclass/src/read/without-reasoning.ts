const OPENING = /^<(think|thinking|reasoning|scratchpad)>/i;
// Some chat templates write the opening tag themselves, so that the reply has only the closing one.
const LONE_CLOSING = /(?:^|\n)<\/think>|<\/think>(?=\r?\n)/;

/**
 * A reply without the reasoning that leads it; undefined when it ends within that reasoning.
 * Tags named in `fields` belong to the answer.
 */
export function withoutReasoning(text: string, fields: readonly string[] = []): string | undefined {
  let rest = text.trim();
  for (let tag = OPENING.exec(rest)?.[1]; tag && !fields.includes(tag.toLowerCase()); tag = OPENING.exec(rest)?.[1]) {
    const end = rest.indexOf(`</${tag}>`);
    if (end < 0) return undefined;
    rest = rest.slice(end + tag.length + 3).trimStart();
  }
  const closing = rest.includes("<think>") ? null : LONE_CLOSING.exec(rest);
  return closing ? rest.slice(closing.index + closing[0].length).trimStart() : rest;
}
