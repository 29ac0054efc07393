export const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

const WORDS = new Map<string, boolean | null>([
  ...["true", "True", "TRUE"].map((word) => [word, true] as const),
  ...["false", "False", "FALSE"].map((word) => [word, false] as const),
  ...["null", "Null", "NULL", "None", "~"].map((word) => [word, null] as const),
]);

/** Whether a number keeps what `digits` say. Decimals may round, as they do everywhere; integers may not. */
export function isExact(digits: string): boolean {
  const number = Number(digits);
  if (!Number.isFinite(number)) return false;
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return true;
  const whole = /^[-+]?(\d{16,})(?:\.0*)?$/.exec(digits)?.[1];
  return !whole || String(Math.abs(number)) === whole || BigInt(Math.abs(number)) === BigInt(whole);
}

/** The number, boolean or null that unquoted text spells, or else the text. */
export function literalOf(text: string): string | number | boolean | null {
  const word = WORDS.get(text);
  if (word !== undefined) return word;
  return JSON_NUMBER.test(text) && isExact(text) ? Number(text) : text;
}
