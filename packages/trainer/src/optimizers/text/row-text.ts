// How a labelled row is written for an optimiser. Hundreds go into one request, so each is kept short.
import type { Program } from "@kit/autograd";
import { shortened, textAndImages } from "@kit/autograd/internal";
import { isRecord } from "@kit/core/internal";
import { inputOf } from "../case-images.js";

const LONGEST_TEXT = 3000;

/** The value inside an object of one field, whose name would only be repeated in every row. */
function loneValue(value: unknown): unknown {
  const values = isRecord(value) && value.type !== "image" ? Object.values(value) : [];
  return values.length === 1 ? values[0] : value;
}

function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const filled = Object.entries(value).filter(([, field]) => field !== null && field !== undefined);
  return Object.fromEntries(filled.map(([name, field]) => [name, withoutNulls(field)]));
}

export function inputText(
  program: Program,
  input: unknown,
  longest = LONGEST_TEXT,
): { text: string; images: string[] } {
  const { text, images } = inputOf(program, input);
  const lone = loneValue(input);
  return { text: shortened(images.length === 0 && typeof lone === "string" ? lone : text, longest), images };
}

/** A target or an output, without its empty fields. */
export const answerText = (answer: unknown, longest = LONGEST_TEXT) =>
  shortened(textAndImages(withoutNulls(loneValue(answer)) ?? null).text, longest);
