import { InputError, isRecord, stableStringify, toText } from "@kit/core";
import type { Metric } from "./metric.js";

// Files hold text, so the number 3 matches the cell "3".
const spell = (value: unknown) => (typeof value === "object" ? stableStringify(value) : String(value).trim());

/**
 * 1 when the output equals the target, and 0 otherwise. With `field`, only that field is compared; an output that is not
 * an object is compared whole. Without it, every field of the target must match.
 */
export function exactMatch(field?: string): Metric {
  return ({ output, target }) => {
    if (isRecord(target) && field !== undefined && !(field in target)) {
      const known = Object.keys(target).join(", ");
      throw new InputError("invalid_option", `exactMatch: the target has no field "${field}". Use one of: ${known}.`);
    }
    const fields = field === undefined ? (isRecord(target) ? Object.keys(target) : [undefined]) : [field];
    const pick = (value: unknown, name?: string) => (name !== undefined && isRecord(value) ? value[name] : value);
    const faults = fields.flatMap((name) => {
      const [got, wanted] = [pick(output, name), pick(target, name)];
      if (spell(got) === spell(wanted)) return [];
      return [`${name ?? "The answer"} should be "${toText(wanted)}", but was "${toText(got)}".`];
    });
    return faults.length === 0 ? 1 : { score: 0, feedback: faults.join(" ") };
  };
}
