import { isUtf8 } from "node:buffer";
import type { ParquetParsers, SchemaElement } from "hyparquet";
import type { JsonValue } from "../json/read-json-value.js";

/** A moment in UTC, written as a workbook's dates are, with any fraction of a second that it has. */
function momentText(count: bigint, digits: number): string {
  const perSecond = 10n ** BigInt(digits);
  const rest = ((count % perSecond) + perSecond) % perSecond;
  const [day, time] = new Date(Number((count - rest) / perSecond) * 1000).toISOString().split(/[T.]/);
  const fraction = `.${String(rest).padStart(digits, "0")}`.replace(/\.?0*$/, "");
  return `${day} ${time}${fraction}`;
}

/** hyparquet's own parsers give a `Date`, which drops microseconds, and round the long numbers in JSON. */
export const PARSERS: Partial<ParquetParsers> = {
  timestampFromMilliseconds: (count) => momentText(count, 3),
  timestampFromMicroseconds: (count) => momentText(count, 6),
  timestampFromNanoseconds: (count) => momentText(count, 9),
  dateFromDays: (days) => new Date(days * 86_400_000).toISOString().split("T")[0],
  jsonFromBytes: (bytes) => bytes && Buffer.from(bytes).toString(),
};

/** A decimal is stored as a whole number, or as that number's bytes, and a count of the digits after the point. */
function decimalText(stored: unknown, scale: number): string {
  const whole =
    stored instanceof Uint8Array
      ? BigInt.asIntN(stored.length * 8, BigInt(`0x0${Buffer.from(stored).toString("hex")}`))
      : BigInt(stored as number | bigint);
  const digits = String(whole < 0n ? -whole : whole).padStart(scale + 1, "0");
  return (whole < 0n ? "-" : "") + (scale > 0 ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits);
}

/** The shortest number that is stored as the same 32 bits: 0.1, and not 0.10000000149011612. */
function shortestFloat(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

function jsonOf(value: unknown, line: number): JsonValue {
  if (value === null || value === undefined || Number.isNaN(value)) return { kind: "literal", line, text: "null" };
  if (typeof value === "string" || value === Infinity || value === -Infinity) {
    return { kind: "string", line, text: String(value) };
  }
  if (typeof value !== "object") return { kind: "literal", line, text: String(value) };
  if (value instanceof Date) return { kind: "string", line, text: value.toISOString() };
  if (value instanceof Uint8Array) {
    return { kind: "string", line, text: Buffer.from(value).toString(isUtf8(value) ? "utf8" : "base64") };
  }
  const items = Object.values(value).map((item) => jsonOf(item, line));
  return Symbol.iterator in value
    ? { kind: "list", line, items }
    : { kind: "object", line, keys: Object.keys(value), items };
}

/** A column's value as the JSON readers would give it, so that both formats share one way to become a table. */
export function parquetValue(value: unknown, { type, logical_type }: SchemaElement, line: number): JsonValue {
  if (value === null || value === undefined || Array.isArray(value)) return jsonOf(value, line);
  if (logical_type?.type === "DECIMAL") return { kind: "literal", line, text: decimalText(value, logical_type.scale) };
  if (logical_type?.type === "TIME") {
    const digits = { MILLIS: 3, MICROS: 6, NANOS: 9 }[logical_type.unit];
    return jsonOf(momentText(BigInt(value as number | bigint), digits).split(" ")[1], line);
  }
  return jsonOf(type === "FLOAT" ? shortestFloat(value as number) : value, line);
}
