import { isRecord, toText } from "@kit/core/internal";
import { type JsonSchema, ParseError, parseJson, type Schema, toJsonSchema } from "@kit/dataclass";
import { jsonInstructions, validate } from "@kit/dataclass/internal";
import type { Reply } from "@kit/models";
import type { Demo } from "./demos.js";
import type { GeneratorDefinition } from "./generator-options.js";

interface Answer {
  value: unknown;
  reasoning?: string;
}

/** How a generator's replies are asked for, shown in demos, and read. */
export interface ReplyFormat {
  /** Empty for free text. */
  instructions: string;
  schema?: JsonSchema;
  /** Whether the reply has a field for reasoning, before the answer. */
  hasReasoning?: boolean;
  write(demo: Demo): string;
  /** Throws a `ParseError`. */
  read(reply: Reply): Promise<Answer>;
  /** The answer's part of a reply's JSON. */
  answerIn(json: unknown): unknown;
}

function throwIfRefused({ text, refusalCategory }: Reply): void {
  if (!refusalCategory) return;
  throw new ParseError("reply_filtered", `The model refused, or a filter stopped it (${refusalCategory}).`, text);
}

const FREE_TEXT: ReplyFormat = {
  instructions: "",
  write: ({ output }) => toText(output),
  answerIn: (json) => json,
  async read(reply) {
    throwIfRefused(reply);
    const { text, finishReason } = reply;
    if (finishReason === "length")
      throw new ParseError("reply_truncated", "The reply was cut off. Raise maxTokens.", text);
    if (finishReason === "filter")
      throw new ParseError("reply_filtered", "The model refused, or a filter stopped it.", text);
    return { value: text.trim() };
  },
};

/** `{ reasoning, answer }`, in that order, since a model can only use what it has already written. */
function withReasoning(output: Schema | undefined): Schema<Answer> {
  const own = JSON.stringify(output ? toJsonSchema(output) : { type: "string" });
  const { $defs, ...answer } = JSON.parse(own.replaceAll('"$ref":"#"', '"$ref":"#/$defs/answer"')) as JsonSchema;
  const json = {
    type: "object",
    properties: { reasoning: { type: "string", description: "work the answer out here, step by step" }, answer },
    required: ["reasoning", "answer"],
    ...(own.includes('"$ref":') && { $defs: { ...($defs as object), answer } }),
  };

  async function check(reply: unknown) {
    const { reasoning, answer: given } = isRecord(reply) ? reply : ({} as Record<string, undefined>);
    const fit = output
      ? await validate(output, given)
      : ({ ok: typeof given === "string", value: given, path: [], problem: "expected text" } as const);
    if (!fit.ok) return { issues: [{ message: fit.problem, path: ["answer"] }] };
    return { value: { value: fit.value, reasoning: typeof reasoning === "string" ? reasoning : undefined } };
  }
  return {
    "~standard": { version: 1, vendor: "kit", validate: check, jsonSchema: { input: () => json, output: () => json } },
  };
}

/** An author's own messages may ask for a bare answer, such as `billing`. It is read as the output's only field. */
async function readBare(text: string, schema: Schema, failure: unknown): Promise<unknown> {
  const [only, ...others] = Object.keys(toJsonSchema(schema).properties ?? {});
  const bare = text.trim();
  if (only === undefined || others.length > 0 || bare === "" || bare.includes("{")) throw failure;
  const read = (json: string) => parseJson(`{${JSON.stringify(only)}:${json}}`, schema);
  const isJson = /^(?:"[^"]*"|\[.*\]|-?\d+(?:\.\d+)?|true|false)$/s.test(bare);
  const asText = () => read(JSON.stringify(bare)).catch(() => Promise.reject(failure));
  return isJson ? read(bare).catch(asText) : asText();
}

export function replyFormat({ output, reasoning, roles }: GeneratorDefinition): ReplyFormat {
  const schema = reasoning ? withReasoning(output) : output;
  if (!schema) return FREE_TEXT;
  return {
    instructions: jsonInstructions(schema),
    schema: toJsonSchema(schema),
    hasReasoning: reasoning,
    write: (demo) => JSON.stringify(reasoning ? { reasoning: demo.reasoning, answer: demo.output } : demo.output),
    answerIn: (json) => (reasoning ? (isRecord(json) ? json.answer : undefined) : json),
    async read(reply) {
      throwIfRefused(reply);
      const { text, finishReason } = reply;
      const value = await parseJson(text, schema as Schema, { finishReason }).catch((failure: unknown) => {
        if (!roles || reasoning || finishReason !== "stop") throw failure;
        return readBare(text, schema as Schema, failure);
      });
      return reasoning ? (value as Answer) : { value };
    },
  };
}
