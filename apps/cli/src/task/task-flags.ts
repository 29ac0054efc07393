/** Metrics whose score is the mean of the rows' scores. */
export const ROW_METRICS = ["exact", "normalized", "number", "f1", "judge"] as const;

/** Metrics for a column of labels, which score all the rows together. LABEL stands for any label. */
export const LABEL_METRICS = ["macro-f1", "balanced-accuracy", "precision:LABEL", "recall:LABEL", "f1:LABEL"] as const;

export type LabelMetricName = "macro-f1" | "balanced-accuracy" | `${"precision" | "recall" | "f1"}:${string}`;

export type MetricName = (typeof ROW_METRICS)[number] | LabelMetricName;

export const isLabelMetric = (name: string | undefined): name is LabelMetricName =>
  LABEL_METRICS.some((known) => known === name?.replace(/:.+/s, ":LABEL"));

/** The flags that say how to read a file's rows. */
export interface FileFlags {
  sheet?: string;
  encoding?: string;
  columns?: string[];
  headerRows?: number;
  skipRows?: number;
  maxBytes?: number;
  maxCellLength?: number;
}

/** Those flags alone, as options for `readTable` or `readDataset`. */
export function fileOptions(flags: FileFlags): FileFlags {
  const { sheet, encoding, columns, headerRows, skipRows, maxBytes, maxCellLength } = flags;
  return { sheet, encoding, columns, headerRows, skipRows, maxBytes, maxCellLength };
}

/** The flags that say how to read a file's examples. */
export interface DataFlags extends FileFlags {
  target?: string[];
  input?: string[];
  decimal?: "." | ",";
}

/** The flags that say what the task is. */
export interface TaskFlags extends DataFlags {
  prompt?: string;
  metric?: MetricName;
  judgeModel?: string;
  embeddingModel?: string;
  concurrency?: number;
  redis?: string;
  json?: boolean;
}

/** The flags that say which programs to score. A worker takes them too, to serve `kit eval`. */
export interface EvalFlags extends TaskFlags {
  program?: string[];
  model?: string[];
  failures?: number | true;
}
