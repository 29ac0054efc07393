import { excerpt } from "@kit/core/internal";
import { reshape } from "../fit/reshape.js";
import type { Format } from "../formats/format.js";
import { JSON_FORMAT, strictJson } from "../formats/json-format.js";
import { CUT_OFF, MAX_LENGTH } from "../read/limits.js";
import { repair } from "../read/loose.js";
import { withoutReasoning } from "../read/without-reasoning.js";
import { fieldNamesOf } from "../schema/alternatives.js";
import { type Schema, toJsonSchema } from "../schema/schema.js";
import { type Answer, chooseAnswer, judge } from "./choose-answer.js";
import { ParseError } from "./parse-error.js";

export interface ReplyText {
  text: string;
  finishReason?: string;
}

/** The answer within a reply, where a tag such as `<reasoning>` may be one of the fields. */
export function answerOf(text: string, schema: Schema, format: Format): string | undefined {
  const json = toJsonSchema(schema);
  return withoutReasoning(text, { fields: format.tagged ? fieldNamesOf(json, json) : [], lineBased: format.lineBased });
}

/** Reads a reply strictly, and then with local repairs. */
export async function readLocally<T>(
  reply: ReplyText,
  schema: Schema<T>,
  format: Format,
): Promise<Answer<T> | ParseError> {
  // Some providers give null for a reply that was filtered.
  const text = reply.text ?? "";
  if (reply.finishReason === "length") return new ParseError(CUT_OFF.code, CUT_OFF.message, text);
  if (reply.finishReason === "filter") {
    return new ParseError("reply_filtered", `The model refused, or a filter stopped it: "${excerpt(text)}"`, text);
  }
  if (text.length > MAX_LENGTH) {
    const message = `The reply has ${text.length} characters, and the limit is ${MAX_LENGTH}. Ask for less at a time.`;
    return new ParseError("reply_too_large", message, text);
  }

  const json = toJsonSchema(schema);
  const strict = format.find === JSON_FORMAT.find ? strictJson(text) : undefined;
  if (strict) return judge(reshape(strict, json), schema, text);

  const answer = answerOf(text, schema, format);
  if (answer === undefined) return new ParseError(CUT_OFF.code, CUT_OFF.message, text);
  const result = await chooseAnswer(format.find(answer, json), schema, text, format.name);
  if (result instanceof ParseError || answer.length === text.trim().length) return result;
  return { ...result, repairs: [repair("extracted", "reasoning before the answer"), ...result.repairs] };
}
