import { type CallOptions, type Message, type Model, ModelError, type Reply } from "@kit/models";

/** The start and the end of a text that is longer than `length`, with a note of what was left out between them. */
export function shortened(text: string, length = Number.POSITIVE_INFINITY): string {
  if (text.length <= length) return text;
  const start = text.slice(0, Math.floor(length * 0.7)).replace(/[\ud800-\udbff]$/, "");
  const end = text.slice(-Math.floor(length * 0.3)).replace(/^[\udc00-\udfff]/, "");
  return `${start} [${text.length - start.length - end.length} characters left out] ${end}`;
}

/** Sends the first version of a request, and the next, shorter one for as long as the model finds it too long. */
export async function generateFitting(
  model: Model,
  versions: readonly (() => readonly Message[])[],
  options: CallOptions,
): Promise<Reply> {
  let tooLong: unknown;
  let last = "";
  for (const version of versions) {
    const messages = version();
    if (JSON.stringify(messages) === last) continue;
    last = JSON.stringify(messages);
    try {
      return await model.generate(messages, options);
    } catch (error) {
      if (!(error instanceof ModelError && error.code === "prompt_too_long")) throw error;
      tooLong = error;
    }
  }
  throw tooLong;
}
