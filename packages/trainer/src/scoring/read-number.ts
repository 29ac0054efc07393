/** Digits and all that joins them, so that no part of `1.200,50`, `3/4` or `10:30` is taken for a number of its own. */
const DIGITS =
  /(?:\d{1,2}(?: \d\d){1,4} \d{3}(?!\d)|\d{1,3}(?: \d{3}(?!\d)){1,9}|\d+|(?<![\p{L}\d.])\.\d+)(?:(?:[.,'’_/:万億亿千]|\^-?)\d+){0,20}(?:e[-+]?\d+)?/giu;

/** The ways to write a number. Each captures the whole part and the decimals, and the first that fits is taken. */
const NOTATIONS = [
  /^(\d*)(?:\.(\d+))?$/,
  /^([1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?$/,
  /^([1-9]\d{0,2}(?:[ '’_]\d{3})+)(?:[.,](\d+))?$/,
  /^([1-9]\d{0,2}(?:\.\d{3})+|\d+)(?:,(\d+))?$/,
];

const CURRENCY = "(?:[A-Z]{0,2}\\p{Sc}|(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|Rs\\.?))";
/** A hyphen after a word or an amount joins a range, and one before a space is a bullet or a subtraction. */
const MINUS_BEFORE = new RegExp(
  `(?:(?<![\\p{Ll}\\p{Lu}\\p{N}\\p{Sc}%)-])-(?:${CURRENCY} ?)?|(?<!\\d ?)${CURRENCY} ?- ?|\\b(?:[Nn]egative|(?<!\\d )[Mm]inus) ${CURRENCY}?)$`,
  "u",
);
const OPENING_BRACKET = new RegExp(`(?:${CURRENCY} ?)?\\( ?(?:${CURRENCY} ?)?$`, "u");
const CLOSING_BRACKET = new RegExp(`^ ?(?:${CURRENCY}|%|[kKmMB]|bn|[a-z]+illion)? ?\\)`, "u");
const HAS_CURRENCY = new RegExp(CURRENCY, "u");

/** What may follow a number to scale it, with the power of ten. */
const SCALES: [RegExp, number][] = [
  [/^ ?(?:trillion\b|兆)/i, 12],
  [/^ ?(?:billion|bn)\b/i, 9],
  [/^[億亿]/, 8],
  [/^ ?crores?\b/i, 7],
  [/^ ?million\b/i, 6],
  [/^ ?lakhs?\b/i, 5],
  [/^万/, 4],
  [/^(?: ?thousand|k)\b/i, 3],
];
/** Without a currency these letters may be metres or bytes. */
const MONEY_SCALES: [RegExp, number][] = [
  [/^b\b/i, 9],
  [/^m\b/i, 6],
];

/** How many characters on each side of the digits are read for a sign or a scale. */
const REACH = 40;

function withPlainCharacters(text: string): string {
  return text
    .replace(/[\uff01-\uff5e\u00a0\u2009\u202f]/g, (character) => character.normalize("NFKC"))
    .replace(/^− /, "-")
    .replace(/[−–]/g, "-")
    .replaceAll("{,}", ",")
    .replaceAll("\\$", "$")
    .replace(/\\[dt]?frac\{(-?\d{1,20})\}\{(\d{1,20})\}/g, "$1/$2");
}

/** The part of a worked answer that is marked as final, by `####` or `\boxed{}`, or else the whole text. */
function finalPart(text: string): string {
  const mark = text.lastIndexOf("####");
  if (mark >= 0) {
    const rest = text.slice(mark + 4).trim();
    const [line = ""] = rest.split("\n", 1);
    // A Markdown heading has the same mark, but has words in it and more lines after it.
    if (line === rest || !/\p{L}/u.test(line)) return line;
  }
  const box = text.lastIndexOf("\\boxed{");
  return box < 0 ? text : (text.slice(box + 7).split("}", 1)[0] as string);
}

/** The value of unsigned digits, times ten to the `power`. */
function sizeOf(written: string, power: number): number {
  const [digits = "", exponent = 0] = written.split(/e/i);
  const [, numerator, denominator] = /^(\d+)\/([1-9]\d*)$/.exec(digits) ?? [];
  if (denominator) return (Number(numerator) / Number(denominator)) * 10 ** (power + Number(exponent));
  for (const notation of NOTATIONS) {
    const [fits, whole = "", decimals = "0"] = notation.exec(digits) ?? [];
    if (fits) return Number(`${whole.replace(/\D/g, "")}.${decimals}e${power + Number(exponent)}`);
  }
  return Number.NaN;
}

/** Accounts put a negative amount in brackets. Prose does the same with an aside, as in "five (5)". */
function isInAccountingBrackets(before: string, after: string): boolean {
  const opening = OPENING_BRACKET.exec(before);
  const closing = CLOSING_BRACKET.exec(after);
  if (!opening || !closing) return false;
  const lead = before.slice(0, opening.index);
  if (!/[\p{L}\d]/u.test(lead) || !opening[0].startsWith("(")) return true;
  return /(?:\b(?:is|was|of)|[:=])[\s*]*$/.test(lead) && HAS_CURRENCY.test(opening[0] + closing[0]);
}

function lastNumberIn(text: string): number {
  let last: RegExpExecArray | undefined;
  for (const match of text.matchAll(DIGITS)) last = match;
  if (!last) return Number.NaN;
  const end = last.index + last[0].length;
  const before = text.slice(Math.max(0, last.index - REACH), last.index);
  const after = text.slice(end, end + REACH);

  const isMixedFraction = /\d $/.test(before) && last[0].includes("/");
  if (isMixedFraction || /\d[.,]$|[√π]$|\\sqrt\{$|\^[{(]-?$/.test(before) || /^ ?[¼-¾⅐-⅞]|^[²³]/.test(after))
    return Number.NaN;

  const isMoney = /\p{Sc} ?$/u.test(before);
  const [, power = 0] = [...SCALES, ...(isMoney ? MONEY_SCALES : [])].find(([scale]) => scale.test(after)) ?? [];
  // Where the euro sign follows the amount, a full stop parts the thousands.
  const groupsByStop = /^[1-9]\d{0,2}\.\d{3}$/.test(last[0]) && /^ ?€/.test(after);
  const size = sizeOf(groupsByStop ? last[0].replace(".", "") : last[0], power);
  const isNegative =
    MINUS_BEFORE.test(before) || /^-(?: ?\p{Sc})?\s*$/u.test(after) || isInAccountingBrackets(before, after);
  return isNegative ? -size : size;
}

/** The number that a value is, or the final one in its text. It is NaN when there is none, or it can't be read whole. */
export function readNumber(value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value !== "object" || value === null)
    return lastNumberIn(finalPart(withPlainCharacters(String(value).trim())));
  return (
    Object.values(value)
      .map(readNumber)
      .findLast((number) => !Number.isNaN(number)) ?? Number.NaN
  );
}
