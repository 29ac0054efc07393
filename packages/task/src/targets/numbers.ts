// Columns that hold numbers: plain ones, amounts with a unit, and worked answers that end in one.
import { excerpt } from "@kit/core/internal";
import { readNumber } from "@kit/trainer/internal";
import {
  type Column,
  isBlank,
  type Notation,
  saysNone,
  shareOf,
  type Target,
  tally,
  textOf,
  withGaps,
} from "./target.js";

const CURRENCY = "[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|Rs\\.?|kr|zł|円|元|원";
const MEASURE = [
  "%|°[CF]?|[µμmk]?g|mcg|t|lbs?|oz|[mcd]?[lL]|gal|[mck]?m[²³]?|in|ft|mi|km/h|mph",
  "ms|s|sec|min|h|hrs?|(?:second|minute|hour|day|night|week|month|year|dollar|euro|cent|mile)s?|[kKMGT]B|k?Wh?|kcal",
].join("|");
const DIGITS = "\\d(?:[\\d.,'’ \\u00a0\\u202f]{0,30}\\d)?|\\.\\d+";
const AMOUNT = new RegExp(
  `^(?<open>\\()?(?<sign>[-+−])? ?(?<before>${CURRENCY})?\\s?(?<innerSign>[-−(])?(?<digits>${DIGITS})` +
    `(?<scale>k|万|億|亿| ?(?:thousand|million|billion))?\\s?(?<after>${CURRENCY}|${MEASURE})?\\)?$`,
  "u",
);
const FINAL_NUMBER = /(?:####|\\boxed\{|\b(?:final )?answer(?: is:?|:))\s*[-−]?\p{Sc}?\d[\d.,]*%?\}?[\s.$]*$/iu;

/** A code such as `007`, a phone number, or an id with more digits than a number holds, is text. */
export const isNumber = (text: string) =>
  /^[-+]?((0|[1-9]\d*)(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i.test(text) &&
  !/^(?:-?\d{16}|\+\d{8})/.test(text) &&
  Number.isFinite(Number(text));

/** An amount's value and unit, when the whole text is one. */
export function amountIn(text: string, decimalComma = false): { value: number; unit: string } | undefined {
  if (isNumber(text) && !decimalComma) return { value: Number(text), unit: "" };
  const { open, sign, before, innerSign, digits = "", scale = "", after } = AMOUNT.exec(text)?.groups ?? {};
  if (!digits || /^0\d|\d{16}/.test(digits) || (before && after)) return undefined;
  const unit = before ?? after ?? "";
  // Without a unit, "(3)" is more likely an option's name, and "555 123 456" a phone number.
  if (!unit && (open || innerSign || sign === "+" || /\s/.test(digits))) return undefined;
  const size = readNumber((decimalComma ? digits.replaceAll(".", "").replace(",", ".") : digits) + scale);
  const isNegative = Boolean(open ?? innerSign) || sign === "-" || sign === "−";
  return Number.isNaN(size) ? undefined : { value: isNegative ? -size : size, unit };
}

/** A unit as it is compared, so that `1 night` and `2 nights` have the same one. */
export const unitKey = (unit: string) => unit.replace(/(?<=[a-z]{2})s$/, "");

/** The decimal mark that a column's values show, as `3,50`, `0,659` and `1.200.000` all do. `1,250` alone shows none. */
function shownMark(texts: readonly string[]): Notation["decimal"] {
  const shows = (mark: string, other: string) => {
    const signs = new RegExp(
      `[${mark}](?:\\d{1,2}|\\d{4,})(?![\\d.,])|(?<![\\d.,])(?:0|\\d{4,})[${mark}]\\d|[${other}]\\d{3}[.,]\\d`,
    );
    return texts.some((text) => signs.test(text));
  };
  const [point, comma] = [shows(".", ","), shows(",", ".")];
  return point === comma ? undefined : point ? "." : ",";
}

function usesDecimalComma({ name, texts, decimal, warn }: Column): boolean {
  const amounts = texts.filter((text) => AMOUNT.test(text));
  // A file's plain numbers have been given a decimal point when they were read.
  if (amounts.length === texts.length && amounts.every(isNumber)) return false;
  const mark = decimal ?? shownMark(amounts);
  const doubtful = mark ? undefined : amounts.find((text) => /\d[.,]\d{3}/.test(text) && !/[$£¥₹円元원]/.test(text));
  if (doubtful === undefined) return mark === ",";
  const isComma = /\.\d{3}\s?€/.test(doubtful);
  warn(
    `The ${name} "${doubtful}" is read as ${amountIn(doubtful, isComma)?.value}. If that is wrong, name the decimal mark (--decimal).`,
  );
  return isComma;
}

/** Reads a cell of this column as a number. A word that says there is none gives null. */
export function numberReader(column: Column, decimalComma = usesDecimalComma(column)): (cell: unknown) => unknown {
  return (cell) => {
    if (typeof cell === "number") return cell;
    const text = isBlank(cell) ? "" : textOf(cell);
    if (text === "" || saysNone(text)) return null;
    return amountIn(text, decimalComma)?.value ?? (FINAL_NUMBER.test(text.slice(-80)) ? readNumber(text) : cell);
  };
}

/** Versions such as 1.1 and 1.10 differ, though they are the same number. */
function warnOfVersions({ name, texts, warn }: Column): void {
  const written = new Set(texts);
  const twin = texts.find((text) => /^\d+\.[1-9]0$/.test(text) && written.has(text.slice(0, -1)));
  if (twin)
    warn(
      `${name} is taken as a number, so "${twin}" equals "${twin.slice(0, -1)}". If they differ, make it a string in --schema.`,
    );
}

/** The column as numbers or amounts, if that is what it holds. */
export function numberTarget(column: Column): Target | undefined {
  const { name, texts, warn } = column;
  const filled = texts.filter((text) => !saysNone(text));
  const decimalComma = usesDecimalComma(
    shareOf(filled, (text) => AMOUNT.test(text)) < 1 ? { ...column, warn() {} } : column,
  );
  const read = numberReader(column, decimalComma);
  const isNumeric = (text: string) => Number.isFinite(read(text));
  if (filled.length === 0 || !filled.every(isNumeric)) {
    if (shareOf(filled, isNumeric) < 0.8) return undefined;
    const stranger = excerpt(filled.find((text) => !isNumeric(text)));
    warn(`${name} is taken as text, since "${stranger}" is no number. If it should hold numbers, correct such rows.`);
    return undefined;
  }

  const units = tally(filled.map((text) => amountIn(text)?.unit ?? "").filter(Boolean)).map(([unit]) => unit);
  if (new Set(units.map(unitKey)).size > 1) {
    const withPoint = (cell: unknown) => {
      const amount = decimalComma ? amountIn(textOf(cell), true) : undefined;
      return amount ? `${amount.value} ${amount.unit}`.trim() : textOf(cell);
    };
    const schema = { type: "string", description: "a number with its unit" };
    return withGaps({ kind: { kind: "amount" }, schema, read: withPoint }, column);
  }
  const [unit] = units;
  const worked = filled.some((text) => FINAL_NUMBER.test(text.slice(-80)));
  const target: Target = {
    kind: { kind: "number", ...(unit && { unit }), ...(worked && { worked }) },
    schema: { type: "number", ...(unit && { description: `in ${unit}` }) },
    read,
  };
  warnOfVersions(column);
  return withGaps(target, column);
}
