import { InputError } from "@kit/core";
import { judge } from "../parse/choose-answer.js";
import { ParseError } from "../parse/parse-error.js";
import type { Candidate } from "../read/loose.js";
import type { Schema } from "../schema/schema.js";
import { validate } from "../schema/validate.js";

const unusable = (name: string, problem: string, cause?: unknown) =>
  new InputError("invalid_data", `The data is not a valid ${name}: ${problem}`, { cause });

export async function loadValue<T>(name: string, schema: Schema<T>, value: unknown): Promise<T> {
  const result = await validate(schema, value);
  if (result.ok) return result.value;
  throw unusable(name, result.problem);
}

/** Loads a stored document. Unlike a model's reply, it must be well formed and be one value. */
export async function loadDocument<T>(
  name: string,
  schema: Schema<T>,
  text: string,
  documents: Candidate[],
): Promise<T> {
  const [document, ...others] = documents;
  if (!document || others.length > 0) throw unusable(name, "the text must be one well-formed document.");
  const answer = await judge(document, schema, text);
  if (!(answer instanceof ParseError)) return answer.value;
  throw unusable(
    name,
    answer.message.replace(/^The reply(?: does not fit the schema: )?/, (lead) =>
      lead.endsWith(" ") ? "" : "the text",
    ),
    answer,
  );
}
