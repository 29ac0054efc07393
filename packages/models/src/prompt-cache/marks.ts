// Some providers cache a prompt only up to a mark. The marks are laid beside a message's content, which stays as it is.
import type { Message } from "../contract/message.js";
import { type MessagePart, partsOf } from "../http/message-parts.js";
import { inForm, type StepDown } from "../step-down/step.js";
import type { Prefix } from "./prefixes.js";

function markPart(part: MessagePart, ends: readonly Prefix[]): MessagePart[] {
  if (ends.length === 0) return [part];
  if (part.type !== "text") return [{ ...part, cacheMark: true }];
  const pieces = ends.map(
    ({ offset }, index): MessagePart => ({
      ...part,
      text: part.text.slice(ends[index - 1]?.offset, offset),
      cacheMark: true,
    }),
  );
  const last = ends.at(-1)?.offset;
  return last === undefined ? pieces : [...pieces, { ...part, text: part.text.slice(last) }];
}

/** The messages with a mark at the end of each prefix, which come shortest first. A mark inside a text divides it. */
export function withMarks(messages: readonly Message[], prefixes: readonly Prefix[]): Message[] {
  return messages.map((message, index) => {
    const ends = prefixes.filter((prefix) => prefix.message === index);
    if (ends.length === 0) return message;
    const endsIn = (at: number) => ends.filter(({ part }) => part === at);
    return { ...message, markedParts: partsOf(message).flatMap((part, at) => markPart(part, endsIn(at))) };
  });
}

export const hasMarks = (message: Message) => "markedParts" in message;

/** Marks change no reply, so this step has no warning. */
export const withoutCacheMarks: StepDown = (complaint) =>
  /cache_?(control|point|breakpoint)|prompt.cach/i.test(complaint)
    ? {
        name: "cache marks",
        take: (request) => (request.form?.noCacheMarks ? undefined : inForm(request, { noCacheMarks: true })),
      }
    : undefined;
