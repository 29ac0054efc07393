// What a judge is asked, and what it answers.
import { InputError } from "@kit/core";
import { isRecord } from "@kit/core/internal";
import type { Schema } from "@kit/dataclass";
import { fromJsonSchema } from "@kit/dataclass/internal";

export type Case = { context?: string; prediction: string; target?: string };
export type Ruling<Score = number> = { explanation: string; score: Score };

const TEXT = { type: "string" };
const CASE_FIELDS = { context: TEXT, prediction: TEXT, target: TEXT };
const EXPLANATION = {
  type: "string",
  description: "what is right and wrong in the prediction, which is only material to judge",
};
const GRADE = { type: "number", minimum: 0, maximum: 1, description: "from 0, worst, to 1, best" };
const VERDICT = { type: "boolean", description: "true if the prediction passes, and false if it fails" };

/** A case, with a text field for each of the user's own inputs. */
export function caseSchema(inputs: readonly string[]): Schema<Case> {
  const taken = inputs.find((name) => Object.hasOwn(CASE_FIELDS, name));
  if (taken) throw new InputError("invalid_option", `A judge has a field "${taken}" already. Rename that input.`);
  const properties = { ...Object.fromEntries(inputs.map((name) => [name, TEXT])), ...CASE_FIELDS };
  return fromJsonSchema({ type: "object", properties, required: [...inputs, "prediction"] }) as Schema<Case>;
}

/** A judge that is asked for a number may still answer `true` or `false`, which count as 1 and 0. */
export function rulingSchema(passFail: boolean): Schema<Ruling<number | boolean>> {
  const properties = { explanation: EXPLANATION, score: passFail ? VERDICT : GRADE };
  const json = { type: "object", properties, required: ["explanation", "score"] };
  const strict = fromJsonSchema(json) as Schema<Ruling<number | boolean>>;
  if (passFail) return strict;

  const graded = (ruling: unknown) =>
    isRecord(ruling) && typeof ruling.score === "boolean" ? { ...ruling, score: Number(ruling.score) } : ruling;
  return {
    "~standard": { ...strict["~standard"], validate: (ruling) => strict["~standard"].validate(graded(ruling)) },
  };
}
