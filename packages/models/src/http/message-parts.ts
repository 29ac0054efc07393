import { isRecord } from "@kit/core/internal";
import type { AssistantPart, ImagePart, Message, ToolCall, ToolResult } from "../contract/message.js";
import { ModelError } from "../contract/model-error.js";

export type MessagePart = (AssistantPart | ImagePart | ToolResult) & {
  /** The provider should cache the prompt up to the end of this part. */
  cacheMark?: boolean;
};

/** A message's parts, whether or not it is a string. */
export const partsOf = ({ content }: Message): readonly MessagePart[] =>
  typeof content === "string" ? [{ type: "text", text: content }] : content;

/** A message's parts with the marks for a prompt cache. A text that has a mark inside it comes as several parts. */
export const markedPartsOf = (message: Message & { markedParts?: readonly MessagePart[] }): readonly MessagePart[] =>
  message.markedParts ?? partsOf(message);

/** The text parts alone, joined. */
export const plainTextOf = (message: Message) =>
  partsOf(message)
    .map((part) => (part.type === "text" ? part.text : ""))
    .join("");

/** A call's arguments for an API that wants an object. Broken JSON is wrapped, so that the history stays valid. */
export function argumentsOf(call: ToolCall): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(call.arguments || "{}");
    if (isRecord(value)) return value;
  } catch {
    // Wrapped below.
  }
  return { invalid_json: call.arguments };
}

/** The content of an image that is given as a `data:` URL. An address is an error: kit fetches nothing unasked. */
export function imageDataOf({ url }: ImagePart): { mediaType: string; base64: string } {
  const [head, mediaType] = /^data:(image\/[\w.+-]+)(?:;[^,;]+)*;base64,/.exec(url) ?? [];
  if (head && mediaType) return { mediaType, base64: url.slice(head.length) };
  throw new ModelError(
    "unsupported_content",
    "This model needs the image itself. Pass it as a URL of the form data:image/png;base64,….",
  );
}

/**
 * The system text apart, and the rest as turns that alternate between user and assistant, with tool results at the start
 * of the user's. `toBlocks` gives a part's form on the wire, and empty text is left out. `systemParts` is the system text
 * with its marks for a prompt cache.
 */
export function alternatingTurns<Block>(messages: readonly Message[], toBlocks: (part: MessagePart) => Block[]) {
  const system = messages.flatMap(({ role, content }) => (role === "system" && content ? content : [])) as string[];
  const systemParts = messages
    .flatMap((message) => (message.role === "system" && message.content ? markedPartsOf(message) : []))
    .filter((part) => part.type === "text");
  const turns: { role: "user" | "assistant"; content: Block[]; results: number }[] = [];
  for (const message of messages) {
    if (message.role === "system") continue;
    const role = message.role === "assistant" ? "assistant" : "user";
    const blocks = markedPartsOf(message).flatMap((part) =>
      part.type === "text" && !part.text && !part.providerData ? [] : toBlocks(part),
    );
    if (blocks.length === 0) continue;
    if (turns.at(-1)?.role !== role) turns.push({ role, content: [], results: 0 });
    const turn = turns.at(-1) as (typeof turns)[number];
    turn.content.splice(message.role === "tool" ? turn.results : turn.content.length, 0, ...blocks);
    if (message.role === "tool") turn.results += blocks.length;
  }
  return { system, systemParts, turns: turns.map(({ role, content }) => ({ role, content })) };
}
