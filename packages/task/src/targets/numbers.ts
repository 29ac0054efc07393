// Columns that hold numbers: plain ones, amounts with a unit, and worked answers that end in one.
import { excerpt } from "@kit/core/internal";
import { readNumber } from "@kit/trainer/internal";
import { type Column, isBlank, nullable, shareOf, type Target, tally, textOf } from "./target.js";

const CURRENCY = "[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|Rs\\.?|kr|zł|円|元";
const MEASURE = [
  "%|°[CF]?|[µμmk]?g|mcg|t|lbs?|oz|[mcd]?[lL]|gal|[mck]?m[²³]?|in|ft|mi|km/h|mph",
  "ms|s|sec|min|h|hrs?|(?:second|minute|hour|day|night|week|month|year|dollar|euro|cent|mile)s?|[kKMGT]B|k?Wh?|kcal",
].join("|");
const DIGITS = "\\d(?:[\\d.,'’ \\u00a0\\u202f]{0,30}\\d)?|\\.\\d+";
const AMOUNT = new RegExp(
  `^(?<open>\\()?(?<sign>[-+−])? ?(?<before>${CURRENCY})?\\s?(?<innerSign>[-−(])?(?<digits>${DIGITS})` +
    `(?<scale>k| ?(?:thousand|million|billion))?\\s?(?<after>${CURRENCY}|${MEASURE})?\\)?$`,
  "u",
);
const FINAL_NUMBER = /(?:####|\\boxed\{|\b(?:final )?answer(?: is:?|:))\s*[-−]?\p{Sc}?\d[\d.,]*%?\}?[\s.$]*$/iu;
/** What people write in a column of numbers when there is none. */
const NO_NUMBER = /^(?:n\/?a|n\.a\.|#n\/a|none|null|nan|nil|unknown|[-–—?])$/i;

/** A code such as `007`, or an id with more digits than a number holds, is text. */
export const isNumber = (text: string) =>
  /^[-+]?((0|[1-9]\d*)(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i.test(text) &&
  !/^[-+]?\d{16}/.test(text) &&
  Number.isFinite(Number(text));

/** An amount's value and unit, when the whole text is one. */
export function amountIn(text: string, decimalComma = false): { value: number; unit: string } | undefined {
  if (isNumber(text) && !decimalComma) return { value: Number(text), unit: "" };
  const { open, sign, before, innerSign, digits = "", scale = "", after } = AMOUNT.exec(text)?.groups ?? {};
  if (!digits || /^0\d|\d{16}/.test(digits) || (before && after)) return undefined;
  const unit = before ?? after ?? "";
  // Without a unit, "(3)" is more likely an option's name, and "555 123 456" a phone number.
  if (!unit && (open || innerSign || /\s/.test(digits))) return undefined;
  const size = readNumber((decimalComma ? digits.replaceAll(".", "").replace(",", ".") : digits) + scale);
  const isNegative = Boolean(open ?? innerSign) || sign === "-" || sign === "−";
  return Number.isNaN(size) ? undefined : { value: isNegative ? -size : size, unit };
}

/** A unit as it is compared, so that `1 night` and `2 nights` have the same one. */
export const unitKey = (unit: string) => unit.replace(/(?<=[a-z]{2})s$/, "");

/** Whether the column writes decimals after a comma. A value such as `3,50` shows it, and `3.50` shows the opposite. */
function usesDecimalComma(texts: readonly string[]): boolean {
  const shows = (pattern: RegExp) => texts.some((text) => pattern.test(text));
  const groupsByStop = shows(/\d\.\d{3}\s?€/) && !shows(/,\d{3}/);
  return (shows(/,\d{1,2}(?![\d,.])/) || groupsByStop) && !shows(/\.\d{1,2}(?![\d,.])/);
}

/** Reads a cell of this column as a number. A word that says there is none gives null. */
export function numberReader(texts: readonly string[]): (cell: unknown) => unknown {
  const decimalComma = usesDecimalComma(texts);
  return (cell) => {
    if (typeof cell === "number") return cell;
    const text = isBlank(cell) ? "" : textOf(cell);
    if (text === "" || NO_NUMBER.test(text)) return null;
    return amountIn(text, decimalComma)?.value ?? (FINAL_NUMBER.test(text.slice(-80)) ? readNumber(text) : cell);
  };
}

/** The column as numbers or amounts, if that is what it holds. */
export function numberTarget({ name, texts, warn }: Column): Target | undefined {
  const filled = texts.filter((text) => !NO_NUMBER.test(text));
  const read = numberReader(filled);
  const isNumeric = (text: string) => Number.isFinite(read(text));
  if (filled.length === 0 || !filled.every(isNumeric)) {
    if (shareOf(filled, isNumeric) < 0.8) return undefined;
    const stranger = excerpt(filled.find((text) => !isNumeric(text)));
    warn(`${name} is taken as text, since "${stranger}" is no number. If it should hold numbers, correct such rows.`);
    return undefined;
  }

  const units = tally(filled.map((text) => amountIn(text)?.unit ?? "").filter(Boolean)).map(([unit]) => unit);
  if (new Set(units.map(unitKey)).size > 1) {
    return {
      kind: { kind: "amount" },
      schema: { type: "string", description: "a number with its unit" },
      read: textOf,
    };
  }
  const [unit] = units;
  const worked = filled.some((text) => FINAL_NUMBER.test(text.slice(-80)));
  const target: Target = {
    kind: { kind: "number", ...(unit && { unit }), ...(worked && { worked }) },
    schema: { type: "number", ...(unit && { description: `in ${unit}` }) },
    read,
  };
  const gap = texts.find((text) => NO_NUMBER.test(text));
  if (gap === undefined) return target;
  warn(`${name} holds numbers, so "${gap}" is taken to mean that there is none, and null is the right answer there.`);
  return nullable(target);
}
