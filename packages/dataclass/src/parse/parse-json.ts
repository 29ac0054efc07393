import { excerpt, stableStringify } from "@kit/core";
import { jsonrepair } from "jsonrepair";
import { type JsonSchema, type Schema, toJsonSchema } from "../schema/schema.js";
import { type Validation, validate } from "../schema/validate.js";
import { bracketedSpans } from "./bracketed-spans.js";
import { coerce } from "./coerce.js";
import { ParseError } from "./parse-error.js";

export interface ParseOptions {
  /** Why the model stopped. A reply that was cut off or filtered is an error, however it looks. */
  finishReason?: string;
}

function read(text: string, repair: boolean): unknown[] {
  try {
    return [JSON.parse(repair ? jsonrepair(text) : text)];
  } catch {
    return [];
  }
}

/** Asked for one label or number in an object, models often give just that. */
function bareAnswer(text: string, { properties = {} }: JsonSchema): unknown[] {
  const [only, ...others] = Object.entries(properties);
  if (!only || others.length > 0 || (only[1].type === "string" && !only[1].enum)) return [];
  return [{ [only[0]]: read(text, false)[0] ?? text }];
}

/** Reads the value in a model's reply. Syntax is repaired; a value is never invented. Throws a `ParseError`. */
export async function parseJson<T>(text: string, schema: Schema<T>, options: ParseOptions = {}): Promise<T> {
  const truncated = () => new ParseError("reply_truncated", "The reply was cut off. Raise maxTokens.", text);
  if (options.finishReason === "length") throw truncated();
  if (options.finishReason === "filter") {
    throw new ParseError("reply_filtered", `The model refused, or a filter stopped it: "${excerpt(text)}"`, text);
  }

  const json = toJsonSchema(schema);
  const answer = text.replace(/^\s*<think>[\s\S]*?(<\/think>|$)/, "").trim();
  let candidates = read(answer, false);
  if (candidates.length === 0) {
    const { spans, unclosed } = bracketedSpans(answer);
    if (unclosed && spans.length === 0) throw truncated();
    candidates = spans.flatMap((span) => read(span, true));
  }

  const results: Validation<T>[] = [];
  for (const candidate of [...candidates, ...bareAnswer(answer, json)]) {
    const strict = await validate(schema, candidate);
    results.push(strict.ok ? strict : await validate(schema, coerce(candidate, json)));
  }
  const values = results.flatMap((result) => (result.ok ? [result.value] : []));
  if (new Set(values.map(stableStringify)).size > 1) {
    throw new ParseError("reply_ambiguous", "The reply holds several different answers.", text);
  }
  if (values.length > 0) return values[0] as T;

  const [failure] = results;
  if (candidates.length > 0 && failure?.ok === false) {
    throw new ParseError("reply_invalid", `The reply does not fit the schema: ${failure.problem}`, text, failure.path);
  }
  throw new ParseError("reply_unreadable", `The reply holds no JSON: "${excerpt(text)}"`, text);
}
