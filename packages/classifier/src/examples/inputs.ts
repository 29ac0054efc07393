import { replaceImages } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { excerpt, isRecord, replaceImageData, toText } from "@kit/core/internal";

export interface InputField {
  /** Null when the input is a text, and no object. */
  name: string | null;
  /** Whether every example had the field. */
  required: boolean;
}

/** The fields that the examples' inputs have, in an order that doesn't depend on the examples'. */
export function inputFieldsOf(inputs: readonly unknown[]): InputField[] {
  if (inputs.every((input) => typeof input === "string")) return [{ name: null, required: true }];
  const counts = new Map<string, number>();
  for (const [index, input] of inputs.entries()) {
    if (!isRecord(input)) {
      const message = `The input of examples[${index}] is "${excerpt(input)}". The inputs must all be objects, or all be texts.`;
      throw new InputError("invalid_input", message);
    }
    for (const [name, value] of Object.entries(input)) {
      if (value !== undefined) counts.set(name, (counts.get(name) ?? 0) + 1);
    }
  }
  return [...counts.keys()].sort().map((name) => ({ name, required: counts.get(name) === inputs.length }));
}

function withoutImages(value: unknown): string {
  return replaceImageData(toText(replaceImages(value ?? "", () => "")), () => "");
}

/** The text of each field. Other fields are ignored, and so are images. */
export function textsOf(input: unknown, fields: readonly InputField[]): string[] {
  return fields.map(({ name, required }) => {
    if (name === null ? typeof input !== "string" : !isRecord(input)) {
      const wanted = name === null ? "a text" : `an object with ${fields.map((field) => field.name).join(", ")}`;
      throw new InputError("invalid_input", `The classifier takes ${wanted}, not "${excerpt(input)}".`);
    }
    if (name === null) return withoutImages(input);
    const value = Object.hasOwn(input as object, name) ? (input as Record<string, unknown>)[name] : undefined;
    if (value === undefined && required) {
      throw new InputError("invalid_input", `The input lacks "${name}", which the classifier was trained on.`);
    }
    return withoutImages(value);
  });
}
