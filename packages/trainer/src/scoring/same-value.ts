import { isRecord, toText } from "@kit/core/internal";

const NUMBER = /^[-+]?(?:(?:0|[1-9]\d*|[1-9]\d{0,2}(?:,\d{3}){1,9})(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?$/i;
const BOOLEANS = new Map([
  ["true", true],
  ["yes", true],
  ["false", false],
  ["no", false],
]);

/** Whether a value says nothing: null, absent, blank text, or a list or object that holds only such values. */
export function isEmpty(value: unknown): boolean {
  const plain = asJson(value);
  if (typeof plain === "string") return plain.trim() === "";
  return plain === undefined || plain === null || (typeof plain === "object" && Object.values(plain).every(isEmpty));
}

/** A date, a set or a map as JSON would hold it. Other values stay as they are. */
function asJson(value: unknown): unknown {
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Set) return [...value];
  return value instanceof Map ? Object.fromEntries(value) : value;
}

/** The list or object that a text spells in JSON, or else the value itself. */
export function structured(value: unknown): unknown {
  if (typeof value !== "string" || !/^\s*[[{]/.test(value)) return asJson(value);
  try {
    // An id of sixteen digits or more would be rounded, and then equal its neighbours. It is kept as text.
    return JSON.parse(value.replace(/\\.|"|-?[\d.]+(?:e[-+]?\d+)?/gi, quoteLongIntegers()));
  } catch {
    return value;
  }
}

/** Makes a replacer for the escapes, quotes and numbers of one JSON text, in their order. */
function quoteLongIntegers(): (token: string) => string {
  let inString = false;
  return (token) => {
    if (token === '"') inString = !inString;
    const isLong = !inString && /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token));
    return isLong ? `"${token}"` : token;
  };
}

/** Whether a text spells this number, boolean or null. `007` is a code and no number. */
function spells(text: string, value: unknown): boolean {
  const trimmed = text.trim().replace("−", "-");
  if (typeof value === "boolean") return BOOLEANS.get(trimmed.toLowerCase()) === value;
  if (typeof value !== "number") return value === null && trimmed === "null";
  const isRounded = Math.abs(value) > Number.MAX_SAFE_INTEGER && /\d{16}/.test(trimmed.replaceAll(",", ""));
  return !isRounded && NUMBER.test(trimmed) && Number(trimmed.replaceAll(",", "")) === value;
}

type SameText = (got: string, wanted: string) => boolean;

const sameTrimmed: SameText = (got, wanted) => got.trim() === wanted.trim();

/** An object's own field, so that a name such as `constructor` finds nothing inherited. */
export const ownField = (object: Record<string, unknown>, name: string) =>
  Object.hasOwn(object, name) ? object[name] : undefined;

/**
 * Whether two values are equal. Files hold text, so a text equals the list, object, number or boolean that it spells.
 * All empty values are equal. The order of a list counts, and the order of an object's keys doesn't.
 */
export function sameValue(gotValue: unknown, wantedValue: unknown, sameText: SameText = sameTrimmed): boolean {
  const got = structured(gotValue);
  const wanted = structured(wantedValue);
  if (Array.isArray(got) && Array.isArray(wanted)) {
    return got.length === wanted.length && got.every((item, index) => sameValue(item, wanted[index], sameText));
  }
  if (isRecord(got) && isRecord(wanted)) {
    const names = Object.keys({ ...got, ...wanted });
    return names.every((name) => sameValue(ownField(got, name), ownField(wanted, name), sameText));
  }
  // Two texts are compared as text too, since `[]` and `{}` may be answers in their own right.
  if (typeof gotValue === "string" && typeof wantedValue === "string") return sameText(gotValue, wantedValue);
  if (typeof got === "string" && spells(got, wanted)) return true;
  if (typeof wanted === "string" && spells(wanted, got)) return true;
  if (isEmpty(got) || isEmpty(wanted)) return isEmpty(got) && isEmpty(wanted);
  if (typeof got === "number" && typeof wanted === "number") return got === wanted;
  return sameText(toText(got), toText(wanted));
}
