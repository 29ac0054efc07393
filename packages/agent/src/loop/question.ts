import { InputError } from "@kit/core";
import { isRecord, toText } from "@kit/core/internal";

/** A question as the model reads it. A lone field goes as it is, and several go under their names. */
export function textOfQuestion(question: unknown): string {
  const fields = isRecord(question) ? Object.entries(question) : [["", question] as const];
  const text = fields
    .map(([name, value]) => (fields.length === 1 ? toText(value ?? "") : `${name}: ${toText(value)}`))
    .join("\n");
  if (text.trim() === "") throw new InputError("invalid_input", "The agent was given no question.");
  return text;
}
