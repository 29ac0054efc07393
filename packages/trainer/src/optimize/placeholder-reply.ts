import { imagesIn } from "@kit/autograd/internal";
import type { JsonSchema } from "@kit/dataclass";
import { type ModelRequest, type Reply, textOf } from "@kit/models";
import { sum } from "../scoring/intervals.js";

const CHARACTERS_PER_TOKEN = 4;
/** About what hosted models count for a photo. */
const TOKENS_PER_IMAGE = 1000;
const FREE_TEXT = "word ".repeat(40);

function placeholder(schema: JsonSchema): unknown {
  const [option] = schema.anyOf ?? schema.oneOf ?? [];
  if (option) return placeholder(option);
  if (schema.enum || "const" in schema) return schema.enum?.[0] ?? schema.const;
  if (schema.properties)
    return Object.fromEntries(Object.entries(schema.properties).map(([name, field]) => [name, placeholder(field)]));
  const byType: Record<string, unknown> = {
    string: FREE_TEXT,
    number: 1,
    integer: 1,
    boolean: true,
    array: [],
    object: {},
  };
  return byType[[schema.type].flat()[0] ?? ""] ?? null;
}

/** A made-up reply of the right shape, with guessed token counts, so that a dry run gets through all of a program's steps. */
export function placeholderReply({ messages, schema }: ModelRequest): Reply {
  const text = schema ? JSON.stringify(placeholder(schema)) : FREE_TEXT;
  const tokens = (characters: number) => Math.ceil(characters / CHARACTERS_PER_TOKEN);
  const inputTokens =
    tokens(sum(messages.map((message) => textOf(message).length))) + TOKENS_PER_IMAGE * imagesIn(messages).length;
  return { text, finishReason: "stop", usage: { inputTokens, outputTokens: tokens(text.length) } };
}
