import type { Message } from "./message.js";

/** A message as plain text, for people and for models that take nothing else. Reasoning is left out. */
export function textOf({ content }: Message): string {
  if (typeof content === "string") return content;
  const pieces = content.flatMap((part) => {
    if (part.type === "text") return part.text;
    if (part.type === "image") return "[image]";
    if (part.type === "tool-call") return `[call of ${part.name}] ${part.arguments}`;
    return part.type === "tool-result" ? `[${part.isError ? "error" : "result"} of ${part.name}] ${part.text}` : [];
  });
  return pieces.join("\n");
}
