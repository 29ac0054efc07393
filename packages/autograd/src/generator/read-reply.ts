import { ParseError, parseJson, type Schema } from "@kit/dataclass";
import type { Reply } from "@kit/models";

/** The value in a reply, or the `ParseError` that says why there is none. Without a schema the value is the text. */
export async function readReply({ text, finishReason }: Reply, schema: Schema | undefined): Promise<unknown> {
  if (schema) {
    return parseJson(text, schema, { finishReason }).catch((error: unknown) => {
      if (error instanceof ParseError) return error;
      throw error;
    });
  }
  if (finishReason === "length")
    return new ParseError("reply_truncated", "The reply was cut off. Raise maxTokens.", text);
  if (finishReason === "filter")
    return new ParseError("reply_filtered", "The model refused, or a filter stopped it.", text);
  return text.trim();
}
