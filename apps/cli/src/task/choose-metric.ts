import { InputError } from "@kit/core";
import type { Model } from "@kit/models";
import {
  balancedAccuracy,
  exactMatch,
  judgeMetric,
  labelF1,
  labelPrecision,
  labelRecall,
  type Metric,
  macroF1,
  normalizedMatch,
  numberMatch,
  perField,
  tokenF1,
} from "@kit/trainer";
import type { TargetKind, TargetKinds } from "./target-kinds.js";
import { isLabelMetric, type LabelMetricName, type MetricName } from "./task-flags.js";

export interface ChosenMetric {
  metric: Metric;
  /** For people. */
  metricName: string;
}

const MATCHES = {
  exact: { make: exactMatch, title: "exact match" },
  normalized: { make: normalizedMatch, title: "match but for case and punctuation" },
  number: { make: numberMatch, title: "equal number" },
  f1: { make: tokenF1, title: "word overlap (F1)" },
};

function fitting(target: TargetKind): keyof typeof MATCHES {
  if (target.kind === "text") return target.long ? "f1" : "normalized";
  return target.kind === "label" ? "exact" : "number";
}

/** The match that was named, or else the one that fits each target. Several targets count equally. */
export function matchesFor(kinds: TargetKinds, name?: keyof typeof MATCHES): ChosenMetric {
  const fields = Object.entries(kinds).map(([column, kind]) => ({ column, ...MATCHES[name ?? fitting(kind)] }));
  if (fields.length <= 1) {
    const { make, title } = fields[0] ?? MATCHES[name ?? "exact"];
    return { metric: make(), metricName: title };
  }
  return {
    metric: perField(Object.fromEntries(fields.map(({ column, make }) => [column, make]))),
    metricName: `the mean of ${fields.map(({ column, title }) => `${title} on ${column}`).join(" and ")}`,
  };
}

const ONE_LABEL = { precision: labelPrecision, recall: labelRecall, f1: labelF1 };

/** The metric of that name, for this column of labels. */
export function labelMetric(name: LabelMetricName, column: string | undefined): ChosenMetric {
  if (name === "macro-f1") return { metric: macroF1(column), metricName: name };
  if (name === "balanced-accuracy") return { metric: balancedAccuracy(column), metricName: name };
  const [measure, ...label] = name.split(":");
  return { metric: ONE_LABEL[measure as keyof typeof ONE_LABEL](column, label.join(":")), metricName: name };
}

function onlyColumn(kinds: TargetKinds, name: LabelMetricName): string | undefined {
  const columns = Object.keys(kinds);
  if (columns.length <= 1) return columns[0];
  throw new InputError(
    "invalid_option",
    `--metric ${name} scores one column of labels. Give --target one of: ${columns.join(", ")}.`,
  );
}

export async function chooseMetric(
  kinds: TargetKinds,
  name: MetricName | undefined,
  judge: () => Promise<Model>,
): Promise<ChosenMetric> {
  if (isLabelMetric(name)) return labelMetric(name, onlyColumn(kinds, name));
  if (name !== "judge") return matchesFor(kinds, name);
  return { metric: judgeMetric({ model: await judge() }), metricName: "a model's judgement" };
}

function describeKind(target: TargetKind): string {
  if (target.kind === "label")
    return target.labels.length === 1 ? "always the same" : `one of ${target.labels.length} labels`;
  return target.kind === "number" ? "a number" : "free text";
}

export function describeTask(inputs: readonly string[], kinds: TargetKinds, metricName: string): string {
  const targets = Object.entries(kinds).map(([column, kind]) => `${column} (${describeKind(kind)})`);
  return `Input: ${inputs.join(", ")}. Target: ${targets.join(", ")}. Metric: ${metricName}.`;
}
