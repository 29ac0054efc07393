import { isRecord } from "./is-record.js";

/** JSON with every object's keys in one order, so that equal values give equal text. For keys and comparisons. */
export function stableStringify(value: unknown): string {
  const text = JSON.stringify(value, (_key, item: unknown) => {
    if (typeof item === "bigint") return `${item}n`;
    return isRecord(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item;
  });
  return text ?? "undefined";
}
