// What a prompt may ask of the model that reads it. A small model needs a short, plain prompt, and a capable one can use a long guide.
import type { Attempt } from "../optimizer.js";

/** Up to this many billion parameters, a model is small. */
const MOST_BILLIONS = 4;
const SIZE = /(?<![\d.x]|\ba)(\d+(?:\.\d+)?)([bm])(?![a-z])/;
const SMALL_FAMILY = /smollm|flan-t5|tinyllama|gpt-?2\b/;
/** The most characters of a prompt, for each kind of reader. */
const LONGEST = { small: 4000, capable: 20_000 };

/** Whether a model's name says that it is small, as `qwen2.5-1.5b` does. A name that says nothing is taken as capable. */
export function isSmallModel(name = ""): boolean {
  const lower = name.toLowerCase().split(/[\\/]/).findLast(Boolean) ?? "";
  const [, amount, unit] = SIZE.exec(lower) ?? [];
  // A name that ends in 1m gives the size of its context.
  if (unit === "m" && Number(amount) >= 10) return true;
  return unit === "b" ? Number(amount) <= MOST_BILLIONS : SMALL_FAMILY.test(lower);
}

export const SMALL_READER_ADVICE =
  "The model that reads the text may be far weaker than you, and knows nothing of these cases. Be brief, plain and concrete. A small model has a short context, and follows cue words better than definitions with exceptions.";

export const CAPABLE_READER_ADVICE =
  "The model that reads the text is capable, but knows nothing of these cases. Every call pays for the text's length, so spend words on what it would otherwise get wrong.";

/** The most characters that the prompt at `path` may have. A version that overflowed the reader's context halves it. */
export function longestPrompt(path: string, attempts: readonly Attempt[], isSmall: boolean, current: string): number {
  const lengthIn = ({ changes }: Attempt) => (typeof changes[path] === "string" ? [changes[path].length] : []);
  const first = attempts.flatMap(lengthIn)[0] ?? current.length;
  const usual = Math.max(LONGEST[isSmall ? "small" : "capable"], 2 * first);
  const overflows = attempts.filter(({ tooLong }) => tooLong).flatMap(lengthIn);
  return Math.min(usual, ...overflows.map((length) => Math.max(current.length, Math.floor(length / 2))));
}
