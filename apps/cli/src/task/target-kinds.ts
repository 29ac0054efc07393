import { InputError } from "@kit/core";
import type { TextExample } from "@kit/datasets";
import { isLabelMetric, type MetricName } from "./task-flags.js";

/** What a target column holds. */
export type TargetKind = { kind: "label"; labels: string[] } | { kind: "number" } | { kind: "text"; long: boolean };

export type TargetKinds = Record<string, TargetKind>;

const MOST_LABELS = 200;
/** Up to this many different numbers are a scale or codes, such as ratings from 0 to 10. */
const MOST_NUMERIC_LABELS = 11;
const MOST_WORDS_IN_A_NAME = 4;

/** A code such as `007`, or an id with more digits than a number holds, is text. */
export const isNumber = (text: string) =>
  /^[-+]?((0|[1-9]\d*)(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i.test(text) &&
  !/^[-+]?\d{16}/.test(text) &&
  Number.isFinite(Number(text));

export const valuesOf = (examples: readonly TextExample[], column: string) =>
  examples.map(({ target }) => target[column] ?? "");

export function textKind(values: readonly string[]): TargetKind {
  // Chinese and Japanese have no spaces to count.
  const words = (text: string) => text.match(/\p{sc=Han}{1,2}|[^\s\p{sc=Han}]+/gu)?.length ?? 0;
  return { kind: "text", long: values.filter((text) => words(text) > MOST_WORDS_IN_A_NAME).length > values.length / 4 };
}

function kindOf(values: readonly string[], metric?: MetricName): TargetKind {
  const labels = [...new Set(values)].sort();
  const few = labels.length <= Math.min(MOST_LABELS, values.length / 2);
  const codes =
    few && metric !== "number" && (metric === "exact" || isLabelMetric(metric) || labels.length <= MOST_NUMERIC_LABELS);
  if (!codes && labels.every(isNumber)) return { kind: "number" };
  return few ? { kind: "label", labels } : textKind(values);
}

/** Labels are values that are few and repeat. Asking for the `exact` or the `number` metric settles it for numbers. */
export function targetKinds(examples: readonly TextExample[], metric?: MetricName): TargetKinds {
  const columns = Object.keys(examples[0]?.target ?? {});
  const wordy =
    metric === "number" && columns.find((column) => valuesOf(examples, column).some((text) => !/\d/.test(text)));
  if (wordy) throw new InputError("invalid_target", `Not every ${wordy} holds a number. Choose another --metric.`);
  const kinds = Object.fromEntries(columns.map((column) => [column, kindOf(valuesOf(examples, column), metric)]));
  const unlabelled = isLabelMetric(metric) && columns.find((column) => kinds[column]?.kind !== "label");
  if (!unlabelled) return kinds;
  const message = `--metric ${metric} needs up to ${MOST_LABELS} labels that repeat, and ${unlabelled} has too many different values. Choose another --metric.`;
  throw new InputError("invalid_target", message);
}
