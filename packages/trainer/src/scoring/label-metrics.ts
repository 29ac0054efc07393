import { InputError } from "@kit/core";
import { excerpt } from "@kit/core/internal";
import { fieldOf, fieldsToCompare } from "./field-metric.js";
import { CONFIDENCE, sum } from "./intervals.js";
import { type LabelCounts, type LabelTable, labelInterval, labelScore } from "./label-bootstrap.js";
import { exactMatch, spell } from "./matches.js";
import type { Metric } from "./metric.js";
import type { Objective, ScoredExample } from "./objective.js";
import { sameValue } from "./same-value.js";

type Label = string | number | boolean;

interface LabelObjective {
  name: string;
  field: string | undefined;
  /** The one label that is scored. Default: every label that a row has as its target. */
  label?: Label;
  scoreLabel(counts: LabelCounts): number;
}

/** With fewer rows of a label, one of them moves its score by more than twenty points. */
const FEW_ROWS = 5;

const share = (part: number, whole: number) => (whole > 0 ? part / whole : 0);
const precision = ({ right, given }: LabelCounts) => share(right, given);
const recall = ({ right, wanted }: LabelCounts) => share(right, wanted);
const f1 = ({ right, wanted, given }: LabelCounts) => share(2 * right, wanted + given);

function labelField(target: unknown, { name, field }: LabelObjective): string | undefined {
  const fields = fieldsToCompare(target, field);
  if (fields.length === 1) return fields[0];
  throw new InputError(
    "invalid_option",
    `${name} scores one field, and the target has: ${fields.join(", ")}. Name one.`,
  );
}

const wantedLabel = (target: unknown, objective: LabelObjective) =>
  spell(fieldOf(target, labelField(target, objective)));

/** Reads a row's answer as a label. An answer such as `true` is the label `TRUE`, if that is how the targets spell it. */
function labelReader(objective: LabelObjective, rows: readonly ScoredExample[]) {
  const targets = rows.map(({ target }) => fieldOf(target, labelField(target, objective)));
  const values = new Map(targets.map((value) => [spell(value), value]));
  return ({ target, output, error }: ScoredExample): string | undefined => {
    if (error !== undefined) return undefined;
    const given = fieldOf(output, labelField(target, objective));
    const own = fieldOf(target, labelField(target, objective));
    if (sameValue(given, own)) return spell(own);
    if (values.has(spell(given))) return spell(given);
    return [...values].find(([, value]) => sameValue(given, value))?.[0] ?? spell(given);
  };
}

/** The labels come from the targets alone, so both programs, and every draw of the bootstrap, are scored on the same ones. */
function tableOf(
  objective: LabelObjective,
  after: readonly ScoredExample[],
  before?: readonly ScoredExample[],
): LabelTable {
  const wanted = after.map(({ target }) => wantedLabel(target, objective));
  const scored = objective.label === undefined ? [...new Set(wanted)].sort() : [spell(objective.label)];
  const numbers = new Map<string | undefined, number>(scored.map((label, number) => [label, number]));
  const numberOf = (label: string | undefined) => numbers.get(label) ?? scored.length;
  const givenLabel = labelReader(objective, after);
  const rows = after.map((row, index) => ({
    wanted: numberOf(wanted[index]),
    before: before && numberOf(givenLabel(before[index] as ScoredExample)),
    after: numberOf(givenLabel(row)),
  }));
  return { rows, labels: scored.length, scoreLabel: objective.scoreLabel };
}

function countLabels(objective: LabelObjective, targets: readonly unknown[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const label of targets.map((target) => wantedLabel(target, objective))) {
    counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  return counts;
}

/** A mean over labels is as unsure as its rarest labels make it. */
function effectiveRows(objective: LabelObjective, targets: readonly unknown[]): number {
  const counts = countLabels(objective, targets);
  if (objective.label !== undefined) return counts.get(spell(objective.label)) ?? 0;
  return counts.size ** 2 / sum([...counts.values()].map((count) => 1 / count));
}

function checkTargets(objective: LabelObjective, targets: readonly unknown[], setName: string): string | undefined {
  const counts = countLabels(objective, targets);
  const only = objective.label === undefined ? undefined : spell(objective.label);
  if (only !== undefined && !counts.has(only)) {
    const known = excerpt([...counts.keys()].sort().join(", "), 200);
    const message = `${objective.name} can't be scored: none of the ${setName} has the label "${only}". They have: ${known}.`;
    throw new InputError("invalid_target", message);
  }

  const rare = [...counts].filter(([label, count]) => count < FEW_ROWS && (only ?? label) === label);
  const [rarest] = rare.sort((a, b) => a[1] - b[1]);
  if (!rarest) return undefined;
  const others = rare.length > 1 ? `, and ${rare.length - 1} more labels on fewer than ${FEW_ROWS} each` : "";
  return `${objective.name} judges the label "${excerpt(rarest[0])}" on only ${rarest[1]} of the ${setName}${others}. Add rows for a surer score.`;
}

/** Each row passes or fails by exact match, which finds the failures to learn from. The objective makes the score. */
function labelMetric(described: LabelObjective): Metric {
  const { name, field } = described;
  const objective: Objective = {
    name,
    settings: { field },
    score: (rows) => labelScore(tableOf(described, rows)),
    compare: (before, after, options) =>
      labelInterval(tableOf(described, after, before), options?.confidence ?? CONFIDENCE),
    interval: (rows) => labelInterval(tableOf(described, rows), CONFIDENCE),
    check: (targets, setName) => checkTargets(described, targets, setName),
    effectiveRows: (targets) => effectiveRows(described, targets),
  };
  return Object.assign(exactMatch(field), { objective });
}

function oneLabel(measure: string, scoreLabel: LabelObjective["scoreLabel"], field: string | undefined, label: Label) {
  if (!["string", "number", "boolean"].includes(typeof label)) {
    throw new InputError(
      "invalid_option",
      `The ${measure} of one label needs a field and a label, such as "queue", "fraud".`,
    );
  }
  return labelMetric({ name: `${measure}:${label}`, field, label, scoreLabel });
}

/**
 * The mean of each label's F1 score, so that a rare label counts as much as a common one. The labels are those that the
 * rows have as targets. Without `field`, the target must be a label, or an object of one field.
 *
 * @example
 * await optimize(triage, { data, metric: macroF1("queue") });
 */
export function macroF1(field?: string): Metric {
  return labelMetric({ name: "macro-f1", field, scoreLabel: f1 });
}

/** The mean of each label's recall. Always giving the same one of two labels scores 0.5, however common it is. */
export function balancedAccuracy(field?: string): Metric {
  return labelMetric({ name: "balanced-accuracy", field, scoreLabel: recall });
}

/** Of the rows that were given this label, the share that should have it. It is 0 when no row was given it. */
export function labelPrecision(field: string | undefined, label: Label): Metric {
  return oneLabel("precision", precision, field, label);
}

/** Of the rows that should have this label, the share that were given it. Always giving the label scores 1. */
export function labelRecall(field: string | undefined, label: Label): Metric {
  return oneLabel("recall", recall, field, label);
}

/** The harmonic mean of one label's precision and recall. */
export function labelF1(field: string | undefined, label: Label): Metric {
  return oneLabel("f1", f1, field, label);
}
