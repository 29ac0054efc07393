import { toText } from "@kit/core/internal";
import { fieldOf, fieldsToCompare } from "./field-metric.js";
import { sameValue } from "./same-value.js";

/** `counts[i][j]` rows wanted `labels[i]` and got `labels[j]`. */
export interface ConfusionTable {
  labels: string[];
  counts: number[][];
}

const MOST_LABELS = 100;
const NO_ANSWER = "(no answer)";

/** Each row's wanted and given label. An answer such as `true` is the label `TRUE`, if that is how the targets spell it. */
export function labelPairs(rows: readonly { target: unknown; output?: unknown }[]): [string, string][] {
  const nameOf = (value: unknown) => toText(value ?? NO_ANSWER).trim();
  const targets = new Map(rows.map(({ target }) => [nameOf(target), target]));
  function givenLabel(output: unknown): string {
    const needsMatch = output !== undefined && !targets.has(nameOf(output)) && targets.size <= MOST_LABELS;
    const match = needsMatch ? [...targets].find(([, target]) => sameValue(output, target)) : undefined;
    return match?.[0] ?? nameOf(output);
  }
  return rows.map(({ target, output }) => [
    nameOf(target),
    output !== undefined && sameValue(output, target) ? nameOf(target) : givenLabel(output),
  ]);
}

/** Which labels are taken for which. Undefined when the targets are not labels: several fields, or hardly repeating. */
export function confusionTable(
  rows: readonly { target: unknown; output?: unknown }[],
  field?: string,
): ConfusionTable | undefined {
  if (rows[0]?.target === undefined) return undefined;
  const [name, ...others] = fieldsToCompare(rows[0].target, field);
  const pairs = labelPairs(
    rows.map(({ target, output }) => ({ target: fieldOf(target, name), output: fieldOf(output, name) })),
  );
  const wanted = [...new Set(pairs.map(([target = ""]) => target))].sort();
  const labels = [...new Set([...wanted, ...pairs.map(([, output = ""]) => output).sort()])];
  if (others.length > 0 || wanted.length > rows.length / 2 || labels.length > MOST_LABELS) return undefined;

  const counts = labels.map(() => labels.map(() => 0));
  for (const pair of pairs) {
    const [row, column] = pair.map((label) => labels.indexOf(label)) as [number, number];
    const line = counts[row] as number[];
    line[column] = (line[column] ?? 0) + 1;
  }
  return { labels, counts };
}
