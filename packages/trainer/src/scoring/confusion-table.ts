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

/** Which labels are taken for which. Undefined when the targets are not labels: several fields, or hardly repeating. */
export function confusionTable(
  rows: readonly { target: unknown; output?: unknown }[],
  field?: string,
): ConfusionTable | undefined {
  if (rows[0]?.target === undefined) return undefined;
  const [name, ...others] = fieldsToCompare(rows[0].target, field);
  const pairs = rows.map((row) => {
    const [target, output] = [fieldOf(row.target, name), fieldOf(row.output, name)];
    const isRight = row.output !== undefined && sameValue(output, target);
    return [target, isRight ? target : output].map((value) => toText(value ?? NO_ANSWER));
  });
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
