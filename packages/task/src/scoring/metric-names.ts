// The command's help imports this file alone, so it must import nothing.

/** Metrics that suit a kind of answer, and the judge. */
export const ROW_METRICS = ["exact", "normalized", "number", "date", "f1", "set", "fields", "judge"] as const;

/** Metrics for a column of labels, which score all the rows together. LABEL stands for any label. */
export const LABEL_METRICS = ["macro-f1", "balanced-accuracy", "precision:LABEL", "recall:LABEL", "f1:LABEL"] as const;

export type LabelMetricName = "macro-f1" | "balanced-accuracy" | `${"precision" | "recall" | "f1"}:${string}`;

/** A metric by the name that `--metric` takes. */
export type MetricName = (typeof ROW_METRICS)[number] | LabelMetricName;

export const isLabelMetric = (name: string | undefined): name is LabelMetricName =>
  LABEL_METRICS.some((known) => known === name?.replace(/:.+/s, ":LABEL"));
