import { stableStringify } from "@kit/core/internal";
import { fieldPairs } from "./field-metric.js";
import { mean } from "./intervals.js";
import type { Metric } from "./metric.js";
import { isEmpty, structured } from "./same-value.js";

/** A text is split at the first of these that it has, so labels between semicolons may hold commas. */
const SEPARATORS = [";", "|", "\n", ","];

/** Labels as they were written, by their spelling in lower case. */
type Labels = Map<string, string>;

const keyOf = (label: string) => label.trim().toLowerCase();

function split(text: string): string[] {
  // A list that Python printed, such as ['fee', 'card'], is no JSON.
  if (text.startsWith("['") && text.endsWith("']")) return text.slice(2, -2).split(/', ?'/);
  const separator = SEPARATORS.find((candidate) => text.includes(candidate));
  return separator ? text.split(separator) : [text];
}

/** The labels in a value. A text that is one of the `known` labels is not split. */
export function labelsOf(value: unknown, known?: Labels): Labels {
  const parsed = structured(value);
  const items = typeof parsed === "string" && !known?.has(keyOf(parsed)) ? split(parsed.trim()) : [parsed].flat();
  const labels = items
    .filter((item) => !isEmpty(item))
    .map((item) => (typeof item === "object" ? stableStringify(item) : String(item).trim()));
  return new Map(labels.map((label) => [keyOf(label), label]));
}

/** The labels that were wanted, and those that were given. */
export function labelSets(got: unknown, wanted: unknown): { goal: Labels; given: Labels } {
  const goal = labelsOf(wanted, labelsOf(got));
  return { goal, given: labelsOf(got, goal) };
}

/** The labels of `some` that `others` lacks, in quotes. */
const without = (some: Labels, others: Labels) =>
  [...some].flatMap(([key, label]) => (others.has(key) ? [] : `"${label}"`));

/**
 * For answers with several labels: the F1 score of the labels given and the labels wanted. Order, repeats and letter case
 * don't count, and two empty sets score 1. Either side may be a list, its JSON text, or text such as `fee; card`.
 * Without `field`, the score is the mean over the target's fields.
 *
 * @example
 * await optimize(tagger, { data, metric: setMatch("tags") });
 */
export function setMatch(field?: string): Metric {
  return (row) => {
    const faults: string[] = [];
    const scores = fieldPairs(row, field).map(({ name = "The answer", got, wanted }) => {
      const { goal, given } = labelSets(got, wanted);
      const missing = without(goal, given);
      const extra = without(given, goal);
      if (missing.length > 0) faults.push(`${name} lacks ${missing.join(", ")}.`);
      if (extra.length > 0) faults.push(`${name} should not have ${extra.join(", ")}.`);
      const total = goal.size + given.size;
      return total === 0 ? 1 : (2 * (goal.size - missing.length)) / total;
    });
    return faults.length === 0 ? 1 : { score: mean(scores), feedback: faults.join(" ") };
  };
}
