// A provider's prompt cache holds prefixes: a prompt from its start up to some place. This file finds those places.
import type { Message } from "../contract/message.js";
import type { ModelRequest } from "../contract/model.js";
import { type MessagePart, partsOf } from "../http/message-parts.js";

export interface Prefix {
  /** A hash of all that it holds. Two requests with the same key start in the same way. */
  key: number;
  /** Its length in bytes, of which about four make a token. */
  size: number;
  /** The indexes of the message and of the part in which it ends. */
  message: number;
  part: number;
  /** Where it ends in that part's text, unless it holds the whole part. */
  offset?: number;
}

/** No provider caches fewer than 512 tokens. */
export const SMALLEST_PREFIX = 2048;

const IMAGE_SIZE = 4000;
/** Within a text, a prefix ends at a line break, and at least this many characters after the one before it. */
const LINE_STEP = 100;
/** A line that goes on for this long is divided after a sentence too. */
const SENTENCE_STEP = 1000;

function contentOf(part: MessagePart): string {
  if (part.type === "image") return part.url;
  return part.type === "tool-call" ? `${part.id} ${part.name} ${part.arguments}` : part.text;
}

const sizeOf = (part: MessagePart) => (part.type === "image" ? IMAGE_SIZE : Buffer.byteLength(contentOf(part)));

function sizeOfMessages(messages: readonly Message[]): number {
  let size = 0;
  for (const message of messages) for (const part of partsOf(message)) size += sizeOf(part);
  return size;
}

/** The places at which a text may be divided. Each depends only on the text before it, and leaves no blank piece. */
function* breaksIn(text: string): Iterable<number> {
  const end = text.trimEnd().length;
  let lineEnd = 0;
  for (let from = 0; from + LINE_STEP < end; ) {
    while (text[from]?.trim() === "") from++;
    if (lineEnd < from + LINE_STEP) lineEnd = text.indexOf("\n", from + LINE_STEP) + 1 || end;
    while (text[lineEnd] === "\n") lineEnd++;
    const sentenceEnd = /[.!?] |。/.exec(text.slice(from + SENTENCE_STEP, lineEnd));
    from = sentenceEnd ? from + SENTENCE_STEP + sentenceEnd.index + sentenceEnd[0].length : lineEnd;
    if (from < end) yield from;
  }
}

/** A hash that can be read after each addition. It is fast and weak, since a collision costs only a needless mark. */
class RunningHash {
  #low = 1;
  #high = 1;

  add(text: string, from = 0, to = text.length): void {
    let low = this.#low;
    let high = this.#high;
    for (let index = from; index < to; index++) {
      const code = text.charCodeAt(index);
      low = Math.imul(low ^ code, 0x01000193);
      high = Math.imul(high + code, 0x2c1b3c6d) ^ (high >>> 15);
    }
    this.#low = low;
    this.#high = high;
  }

  get value(): number {
    return (this.#high >>> 11) * 2 ** 32 + (this.#low >>> 0);
  }
}

/** Every prefix of a request that is long enough to cache and whose end can take a mark, shortest first. */
export function prefixesOf({ messages, tools, schema, toolChoice, reasoningEffort }: ModelRequest): Prefix[] {
  const toolsText = tools ? JSON.stringify(tools) : "";
  let size = toolsText.length;
  if (size + sizeOfMessages(messages) < SMALLEST_PREFIX) return [];

  const prefixes: Prefix[] = [];
  const hash = new RunningHash();
  function note(message: number, part: number, offset?: number) {
    if (size >= SMALLEST_PREFIX) prefixes.push({ key: hash.value, size, message, part, offset });
  }

  // Providers put these before the messages, so a change to one of them makes every prefix a new one.
  hash.add(`${toolsText} ${JSON.stringify(schema)} ${reasoningEffort}`);
  const choice = JSON.stringify(toolChoice ?? "auto");
  for (const [index, message] of messages.entries()) {
    // A change to the choice of tool leaves only the system message cached.
    hash.add(message.role === "system" ? "system" : message.role + choice);
    for (const [at, part] of partsOf(message).entries()) {
      const content = contentOf(part);
      let from = 0;
      for (const to of part.type === "text" && message.role !== "assistant" ? breaksIn(content) : []) {
        hash.add(content, from, to);
        size += Buffer.byteLength(content.slice(from, to));
        note(index, at, to);
        from = to;
      }
      hash.add(content, from);
      hash.add("\0");
      size += from > 0 ? Buffer.byteLength(content.slice(from)) : sizeOf(part);
      const takesMark =
        part.type === "text" ? /\S/.test(content) : part.type === "image" || part.type === "tool-result";
      if (takesMark) note(index, at);
    }
  }
  return prefixes;
}
