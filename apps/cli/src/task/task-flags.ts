import type { MetricName } from "@kit/task";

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
  emptyTargets?: "keep" | "skip";
}

/** The flags that say what the answer is, and how to score it. */
export interface AnswerFlags extends DataFlags {
  dates?: "day-first" | "month-first";
  schema?: string;
  metric?: MetricName;
  rubric?: string;
  /** False with `--no-images`. */
  images?: string[] | false;
}

/** The flags that say what the task is. */
export interface TaskFlags extends AnswerFlags {
  prompt?: string;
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
