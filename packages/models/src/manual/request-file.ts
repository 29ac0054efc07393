import type { ModelRequest } from "../contract/model.js";
import { textOf } from "../contract/text-of.js";

const section = (title: string, body: string) => `======== ${title} ========\n\n${body}`;

/** A request as a page that can be read, or pasted whole into a chat. */
export function requestFile({ messages, schema }: ModelRequest, replyName: string): string {
  const parts = [
    `Write the assistant's next message, and nothing else, into ${replyName} in this folder.`,
    ...messages.map((message) => section(message.role, textOf(message))),
    ...(schema ? [section("the reply must be JSON that fits this schema", JSON.stringify(schema, null, 2))] : []),
  ];
  return `${parts.join("\n\n")}\n`;
}
