import { isImagePart, splitImages } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { isRecord } from "@kit/core/internal";
import type { Message } from "@kit/models";
import { captioned } from "./show-images.js";

/**
 * A question as text, and as the message that the model gets. A lone field goes as it is, and several go under their
 * names. An image part has a placeholder in the text, and comes before that text in the message.
 */
export function readQuestion(question: unknown): { text: string; message: Message } {
  const fields = isRecord(question) && !isImagePart(question) ? Object.entries(question) : [["", question] as const];
  const lines = fields.map(([name, value]) =>
    fields.length === 1 ? splitImages(value ?? "").text : `${name}: ${splitImages(value).text}`,
  );
  const text = lines.join("\n");
  if (text.trim() === "") throw new InputError("invalid_input", "The agent was given no question.");

  const { images } = splitImages(question);
  const content = images.length === 0 ? text : [...captioned(images), { type: "text", text } as const];
  return { text, message: { role: "user", content } };
}
