import { literalOf } from "./literals.js";
import { Bare, type Loose } from "./loose.js";

/** A value as it reads without a schema. What a number would change stays text: `007`, or too large an integer. */
export function plainValue(value: Loose | undefined): unknown {
  if (value instanceof Bare) return literalOf(value.text);
  if (Array.isArray(value)) return value.map(plainValue);
  // `fromEntries` defines its keys, so `__proto__` is a key like any other.
  return value instanceof Map ? Object.fromEntries([...value].map(([key, item]) => [key, plainValue(item)])) : value;
}
