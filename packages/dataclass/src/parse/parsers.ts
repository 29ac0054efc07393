import { InputError } from "@kit/core";
import { z } from "zod";
import { jsonInstructions } from "../describe/json-instructions.js";
import { jsonSignature } from "../describe/json-signature.js";
import { xmlSignature } from "../describe/xml-signature.js";
import { yamlSignature } from "../describe/yaml-signature.js";
import { fit } from "../fit/fit.js";
import { reshape } from "../fit/reshape.js";
import type { Format } from "../formats/format.js";
import { JSON_FORMAT } from "../formats/json-format.js";
import { LIST_FORMAT } from "../formats/list-format.js";
import { XML_FORMAT } from "../formats/xml-format.js";
import { YAML_FORMAT } from "../formats/yaml-format.js";
import { parsePartialJson } from "../json/parse-partial-json.js";
import { MAX_LENGTH } from "../read/limits.js";
import { type Schema, toJsonSchema } from "../schema/schema.js";
import { toZod } from "../schema/to-zod.js";
import { type ParseOptions, parseReply } from "./parse-reply.js";
import { answerOf } from "./read-locally.js";

/** A format for replies: how to ask for it, and how to read it. */
export interface ReplyParser<T> {
  /** Put this in the prompt. */
  readonly instructions: string;
  /** The value in a reply. Throws a `ParseError`. */
  parse(text: string, options?: ParseOptions<T>): Promise<T>;
  /** The value so far in a reply that is still arriving, or undefined. It is not validated. Never throws. */
  partial(textSoFar: string): unknown;
}

/** `settled` gives the part of an unfinished reply that later text can't change. */
function parser<T>(schema: Schema<T>, format: Format, instructions: string, settled: (text: string) => string) {
  const json = toJsonSchema(schema);
  return {
    instructions,
    parse: (text, options) => parseReply(text, { schema, format, instructions: () => instructions }, options),
    partial(textSoFar) {
      const answer = textSoFar.length <= MAX_LENGTH && answerOf(settled(textSoFar), schema, format);
      const last = answer ? format.find(answer, json).at(-1) : undefined;
      const value = last && last.fault?.code !== "reply_too_large" ? reshape(last, json).value : undefined;
      return value instanceof Map || Array.isArray(value) ? fit(value, json).value : undefined;
    },
  } satisfies ReplyParser<T>;
}

const wholeLines = (text: string) => text.slice(0, text.lastIndexOf("\n") + 1);

function scalarParser<T>(schema: Schema<T>, name: string, instructions: string): ReplyParser<T> {
  return parser(schema, { ...JSON_FORMAT, name }, instructions, () => "");
}

/** JSON, as `parseJson` reads it. */
export function jsonParser<T>(schema: Schema<T>): ReplyParser<T> {
  return { ...parser(schema, JSON_FORMAT, jsonInstructions(schema), String), partial: parsePartialJson };
}

/** YAML. The schema gives scalars their types, so `no`, `1.10` and `007` in a string field stay as they are. */
export function yamlParser<T>(schema: Schema<T>): ReplyParser<T> {
  const instructions = `Reply with YAML only, in this form:\n${yamlSignature(toJsonSchema(schema))}`;
  return parser(schema, YAML_FORMAT, instructions, wholeLines);
}

/** An object as one tag for each field. Text within a tag needs no escaping, which suits code and long prose. */
export function xmlParser<T>(schema: Schema<T>): ReplyParser<T> {
  const json = toJsonSchema(schema);
  return parser(schema, XML_FORMAT, `Reply with these tags only:\n${xmlSignature(json)}`, String);
}

/** A list with bullets or numbers, in JSON, on lines of its own or between commas. Items are strings by default. */
export function listParser<T = string>(item?: Schema<T>): ReplyParser<T[]> {
  const form = item ? jsonSignature(toJsonSchema(item)) : "string";
  const instructions = `Reply with a list only, one item on each line, or with [] if there are none:\n- ${form}\n- ...`;
  return parser(z.array(toZod(item ?? z.string())) as Schema<T[]>, LIST_FORMAT, instructions, wholeLines);
}

/** One number. Give a schema such as `z.int().min(1).max(5)` to narrow it. */
export function numberParser(schema: Schema<number> = z.number()): ReplyParser<number> {
  const { type, minimum, maximum } = toJsonSchema(schema);
  // zod bounds every integer by the safe range, which is no news to a model.
  const bound = (words: string, limit: unknown) =>
    typeof limit === "number" && Math.abs(limit) < Number.MAX_SAFE_INTEGER ? `, ${words} ${limit}` : "";
  const kind = type === "integer" ? "whole number" : "number";
  const instructions = `Reply with one ${kind} only, in digits and with no unit${bound("at least", minimum)}${bound("at most", maximum)}.`;
  return scalarParser(schema, "clear number", instructions);
}

/** Yes or no, true or false. */
export function booleanParser(): ReplyParser<boolean> {
  return scalarParser(z.boolean(), "clear yes or no", "Reply with one word only: yes or no.");
}

/** One of the labels, in any case. A reply that fits two is an error. */
export function labelParser<const Label extends string>(labels: readonly Label[]): ReplyParser<Label> {
  if (labels.length === 0) throw new InputError("invalid_schema", "Give labelParser at least one label.");
  const instructions = `Reply with exactly one of these labels, and nothing else:\n${labels.join("\n")}`;
  return scalarParser(z.enum(labels) as Schema<Label>, "clear label", instructions);
}
