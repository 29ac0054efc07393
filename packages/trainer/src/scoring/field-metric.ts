import { InputError } from "@kit/core";
import { isRecord, toText } from "@kit/core/internal";
import type { Metric } from "./metric.js";

/** A field of an object. Anything else, such as a generator's plain text, stands for every field. */
export const fieldOf = (value: unknown, name?: string) => (name !== undefined && isRecord(value) ? value[name] : value);

/** `field`, or else all of the target's. */
export function fieldsToCompare(target: unknown, field?: string): (string | undefined)[] {
  if (target === undefined) throw new InputError("invalid_option", "The metric needs a target, and this row has none.");
  if (!isRecord(target)) return [field];
  if (field === undefined) return Object.keys(target);
  if (field in target) return [field];
  const known = Object.keys(target).join(", ");
  throw new InputError("invalid_option", `The target has no field "${field}" for the metric. Use one of: ${known}.`);
}

/** A metric that compares one field, or else each of the target's, and takes the lowest score. */
export function fieldMetric(
  field: string | undefined,
  compare: (got: unknown, wanted: unknown) => number | boolean,
): Metric {
  return ({ output, target }) => {
    const faults = fieldsToCompare(target, field).flatMap((name) => {
      const [got, wanted] = [fieldOf(output, name), fieldOf(target, name)];
      const score = got === undefined ? 0 : Number(compare(got, wanted));
      return score < 1
        ? { score, text: `${name ?? "The answer"} should be "${toText(wanted)}", but was "${toText(got)}".` }
        : [];
    });
    if (faults.length === 0) return 1;
    return { score: Math.min(...faults.map(({ score }) => score)), feedback: faults.map(({ text }) => text).join(" ") };
  };
}
