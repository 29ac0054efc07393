import { isRecord } from "@kit/core/extend";

/** A stretch of a JSON reply: fixed text, then one of several endings, of which none is the start of another. */
export interface ChoiceField {
  opening: string;
  choices: string[];
}

function valuesOf(schema: unknown): unknown[] {
  if (!isRecord(schema)) return [];
  if (Array.isArray(schema.enum)) return schema.enum;
  if ("const" in schema) return [schema.const];
  return schema.type === "boolean" ? [true, false] : [];
}

/** The stretches that make up a reply, when the schema is an object of nothing but enums and booleans. */
export function choiceFields({ type, properties }: Record<string, unknown>): ChoiceField[] | undefined {
  const entries = type === "object" && isRecord(properties) ? Object.entries(properties) : [];
  const fields = entries.map(([name, schema], index) => {
    const values = valuesOf(schema);
    // Tokenizers join the quote to the colon, so it belongs to the fixed text.
    const quote = values.every((value) => typeof value === "string") ? '"' : "";
    const closing = index === entries.length - 1 ? "}" : ",";
    return {
      opening: `${index === 0 ? "{" : ""}${JSON.stringify(name)}:${quote}`,
      choices: [...new Set(values.map((value) => JSON.stringify(value).slice(quote.length) + closing))],
    };
  });
  return fields.length > 0 && fields.every(({ choices }) => choices.length > 0) ? fields : undefined;
}

/** A GBNF grammar that allows exactly these texts. GBNF quotes its literals as JSON does. */
export function choiceGrammar(choices: readonly string[]): string {
  return `root ::= ${choices.map((choice) => JSON.stringify(choice)).join(" | ")}`;
}
