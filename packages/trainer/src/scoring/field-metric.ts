import { InputError } from "@kit/core";
import { isRecord, toText } from "@kit/core/internal";
import type { Metric } from "./metric.js";
import { isEmpty, ownField, structured } from "./same-value.js";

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

/** One field of a row's output and target. Without a name, it is the whole of each. */
interface FieldPair {
  name: string | undefined;
  got: unknown;
  wanted: unknown;
}

/** The values to compare in a row: those of `field`, or else those of each of the target's fields. */
export function fieldPairs(row: { output: unknown; target: unknown }, field?: string): FieldPair[] {
  const output = structured(row.output);
  const target = structured(row.target);
  const pick = (parsed: unknown, original: unknown, name: string | undefined) => {
    if (name === undefined || !isRecord(parsed)) return original;
    // JSON text that lacks the field is plain text, which stands for every field.
    return typeof original === "string" && !Object.hasOwn(parsed, name) ? original : ownField(parsed, name);
  };
  const pair = (name?: string) => ({
    name,
    got: pick(output, row.output, name),
    wanted: pick(target, row.target, name),
  });

  if (target === undefined && isEmpty(pair(field).got)) return [pair(field)];
  if (isRecord(target) && Object.keys(target).length === 0) return [pair(field)];
  // A field that the output has is no misspelling, so a target that lacks it wants it empty.
  if (field !== undefined && isRecord(target) && isRecord(output) && Object.hasOwn(output, field)) return [pair(field)];
  return fieldsToCompare(typeof row.target === "string" ? row.target : target, field).map(pair);
}

/** A value as feedback quotes it. */
export const quoted = (value: unknown) => (isEmpty(value) ? "empty" : `"${toText(value)}"`);

/** A metric that compares one field, or else each of the target's, and takes the lowest score. */
export function fieldMetric(
  field: string | undefined,
  compare: (got: unknown, wanted: unknown) => number | boolean,
): Metric {
  return (row) => {
    const faults = fieldPairs(row, field).flatMap(({ name, got, wanted }) => {
      const score = Number(compare(got, wanted));
      return score < 1
        ? { score, text: `${name ?? "The answer"} should be ${quoted(wanted)}, but was ${quoted(got)}.` }
        : [];
    });
    if (faults.length === 0) return 1;
    return { score: Math.min(...faults.map(({ score }) => score)), feedback: faults.map(({ text }) => text).join(" ") };
  };
}
