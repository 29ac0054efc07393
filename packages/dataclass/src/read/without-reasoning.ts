const OPENING = /^<(think|thinking|reasoning|scratchpad)>/i;
const CLOSING = /<\/(think|thinking|reasoning|scratchpad)>/i;
const CLOSING_AT_LINE_BREAK = /(?:^|\n)<\/think>|<\/think>(?=\r?\n)/;
/** The start of a YAML field or of a list's item. */
const ENTRY = /^(?:[\w-]+:\s|[-*•+] |\d{1,4}[.)] )/;

/** Where the answer's format allows free text, in which a closing tag is only text. */
interface AnswerShape {
  /** The tags that belong to the answer. */
  fields?: readonly string[];
  /** Whether values run unquoted to the end of their lines. */
  lineBased?: boolean;
}

/** Whether a text ends within a string of JSON. Quotes in prose, outside any bracket, open no string. */
function endsInString(text: string): boolean {
  let depth = 0;
  let quote: string | undefined;
  let previous = "";
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (quote) {
      if (character === "\\") index++;
      else if (character === quote) quote = undefined;
    } else if (character === "{" || character === "[") depth++;
    else if (character === "}" || character === "]") depth = Math.max(0, depth - 1);
    else if (character === '"' && (depth > 0 || index === 0)) quote = character;
    else if (character === "'" && depth > 0 && "{[,:".includes(previous)) quote = character;
    if (character > " ") previous = character;
  }
  return quote !== undefined;
}

/** Whether the tag between `before` and `after` is part of a value, or is quoted, and so ends no reasoning. */
function isText(before: string, after: string, { fields = [], lineBased }: AnswerShape): boolean {
  const quoted = /^["'`]/.test(after) && before.endsWith(after.charAt(0)) && /^.(?:$|[\s.,;])/.test(after);
  if (quoted || after.startsWith(",") || endsInString(before)) return true;

  const lowered = before.toLowerCase();
  const isOpen = (field: string) => lowered.lastIndexOf(`<${field}`) > lowered.lastIndexOf(`</${field}`);
  if (fields.some((field) => isOpen(field.toLowerCase()))) return true;

  const line = before.slice(before.lastIndexOf("\n") + 1);
  const startsAnswer = ENTRY.test(after) || after.startsWith("```");
  return lineBased === true && (ENTRY.test(line) || /^\s/.test(line)) && !startsAnswer;
}

/** Some chat templates write the opening tag themselves, so that the reply has only the closing one. */
function afterLoneClosing(text: string, shape: AnswerShape): string {
  const atLineBreak = text.includes("<think>") ? null : CLOSING_AT_LINE_BREAK.exec(text);
  if (atLineBreak) return text.slice(atLineBreak.index + atLineBreak[0].length).trimStart();

  const closing = CLOSING.exec(text);
  if (!closing) return text;
  const tag = (closing[1] as string).toLowerCase();
  const before = text.slice(0, closing.index);
  const after = text.slice(closing.index + closing[0].length);
  const isLone = !before.toLowerCase().includes(`<${tag}`) && !shape.fields?.includes(tag);
  return isLone && !isText(before, after, shape) ? after.trimStart() : text;
}

/** A reply without the reasoning that leads it; undefined when it ends within that reasoning. */
export function withoutReasoning(text: string, shape: AnswerShape = {}): string | undefined {
  const { fields = [] } = shape;
  let rest = text.trim();
  for (let tag = OPENING.exec(rest)?.[1]; tag && !fields.includes(tag.toLowerCase()); tag = OPENING.exec(rest)?.[1]) {
    const end = rest.indexOf(`</${tag}>`);
    if (end < 0) return undefined;
    rest = rest.slice(end + tag.length + 3).trimStart();
  }
  return afterLoneClosing(rest, shape);
}
