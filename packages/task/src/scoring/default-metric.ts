// Which metric suits a whole task. A plain mean can reward an answer that is always empty, or always the common label.
import { InputError } from "@kit/core";
import { excerpt } from "@kit/core/internal";
import { isEmpty } from "@kit/trainer/internal";
import { MOST_LABELS } from "../targets/labels.js";
import type { TaskRow } from "../targets/read-targets.js";
import { shareOf, type TargetKind, tally, textOf } from "../targets/target.js";
import { isLabelMetric, type MetricName } from "./metric-names.js";

type Kinds = Readonly<Record<string, TargetKind>>;

interface Doubts {
  /** Whether to keep accuracy where some labels are rare, and warn instead. */
  keepAccuracy: boolean;
  warn(message: string): void;
}

/** From this share of empty targets, agreeing on them would make up too much of a mean. */
const MOST_EMPTY = 0.2;
/** A label is rare when it has less than this part of an even share. */
const RARE = 1 / 3;
/** A rarer label would have one or two validation rows, whose luck would then decide the search. */
const SMALLEST_SCORED_SHARE = 0.025;
const OVERWHELMING_SHARE = 0.8;

const percent = (share: number) => `${Number((100 * share).toPrecision(2))}%`;

function forRareLabels(
  column: string,
  labels: readonly string[],
  { keepAccuracy, warn }: Doubts,
): MetricName | undefined {
  const shares = tally(labels).map(([label, count]) => ({ label, count, share: count / labels.length }));
  // A label with fewer rows can't be in all three splits.
  const rare = shares.filter(({ count, share }) => count >= 3 && share < RARE / shares.length);
  const isOverwhelmed = (shares[0]?.share ?? 0) >= OVERWHELMING_SHARE;
  const [shown] = isOverwhelmed ? shares.slice(1).filter(({ count }) => count >= 3) : rare;
  if (!shown) return undefined;

  const fact = `Only ${percent(shown.share)} of the rows have the ${column} "${excerpt(shown.label)}"`;
  if (keepAccuracy || !(isOverwhelmed || shown.share >= SMALLEST_SCORED_SHARE)) {
    warn(`${fact}, and accuracy hardly sees so rare a label. If it matters, use --metric macro-f1.`);
    return undefined;
  }
  warn(`${fact}, so the metric is macro-F1, in which each label counts equally. For accuracy, use --metric exact.`);
  return "macro-f1";
}

/** The metric for a task whose user named none. Undefined means the match that fits each target. */
export function defaultMetric(
  kinds: Kinds,
  targets: readonly TaskRow["target"][],
  doubts: Doubts,
): MetricName | undefined {
  const columns = Object.entries(kinds);
  const cells = columns.flatMap(([column]) => targets.map((target) => target?.[column]));
  // Field by field, a long text would get no part credit, and a sequence could come in any order.
  const needsOwnMatch = columns.some(([, kind]) => kind.kind === "sequence" || (kind.kind === "text" && kind.long));
  const hasStructure = columns.some(([, { kind }]) => kind === "structure");
  if (!needsOwnMatch && (hasStructure || shareOf(cells, isEmpty) >= MOST_EMPTY)) return "fields";

  const [[column, only] = []] = columns;
  if (columns.length > 1 || column === undefined || only?.kind !== "label") return undefined;
  return forRareLabels(column, cells.map(textOf), doubts);
}

/** Refuses a named metric that can't score these targets, and warns of one that is probably not what was meant. */
export function checkMetric(
  name: MetricName,
  kinds: Kinds,
  targets: readonly TaskRow["target"][],
  { warn }: Doubts,
): void {
  for (const [column, { kind }] of Object.entries(kinds)) {
    const lacksNumber = (target: TaskRow["target"]) =>
      !isEmpty(target?.[column]) && !/\d/.test(textOf(target?.[column]));
    if (name === "number" && targets.some(lacksNumber)) {
      throw new InputError("invalid_target", `Not every ${column} holds a number. Choose another --metric.`);
    }
    if (name === "date" && kind !== "date") {
      const message = `Not every ${column} can be read as a date. Write them as 2026-03-01, name their order with --dates, or choose another --metric.`;
      throw new InputError("invalid_target", message);
    }
    if (isLabelMetric(name) && kind !== "label") {
      const fault = kind === "labels" ? "has lists of labels" : "has too many different values";
      const message = `--metric ${name} needs up to ${MOST_LABELS} labels that repeat, one in each row, and ${column} ${fault}. Choose another --metric.`;
      throw new InputError("invalid_target", message);
    }
    if (name === "f1" && kind === "label") {
      warn(
        `--metric f1 is the overlap of words, and ${column} holds labels. For the F1 score of labels, use --metric macro-f1, or f1:LABEL for one of them.`,
      );
    }
    if (name === "f1" && kind === "sequence")
      warn(`--metric f1 ignores the order of words, which is what ${column} is about. Leave the flag out.`);
  }
}
