// How the first release read a file. A run's folder is tied to its program and targets, so a run that it began must go on
// with this reading. Nothing here may change.
import { generator } from "@kit/autograd";
import type { Model } from "@kit/models";
import type { MetricName, TargetKind } from "@kit/task";
import { chooseMetric } from "@kit/task/internal";
import { isLabelMetric } from "@kit/task/internal/metric-names";
import { z } from "zod";
import type { FileTask } from "./file-task.js";
import { defaultTarget, type FileRow, type Reader, readExamples } from "./read-examples.js";
import type { AnswerFlags } from "./task-flags.js";

type RunnableTask = Pick<FileTask, "data" | "metric" | "metricName" | "summary" | "program" | "readBeside"> & {
  facts?: undefined;
};

const isNumber = (text: string) =>
  /^[-+]?((0|[1-9]\d*)(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i.test(text) &&
  !/^[-+]?\d{16}/.test(text) &&
  Number.isFinite(Number(text));

function kindOf(values: readonly string[], metric?: MetricName): TargetKind {
  const labels = [...new Set(values)].sort();
  const few = labels.length <= Math.min(200, values.length / 2);
  const codes = few && metric !== "number" && (metric === "exact" || isLabelMetric(metric) || labels.length <= 11);
  if (!codes && labels.every(isNumber)) return { kind: "number" };
  if (few) return { kind: "label", labels };
  const words = (text: string) => text.match(/\p{sc=Han}{1,2}|[^\s\p{sc=Han}]+/gu)?.length ?? 0;
  return { kind: "text", long: values.filter((text) => words(text) > 4).length > values.length / 4 };
}

const schemaOf = (target: TargetKind) =>
  target.kind === "label" ? z.enum(target.labels) : target.kind === "number" ? z.number() : z.string();

export async function firstReleaseTask(
  path: string,
  flags: AnswerFlags,
  reader: Reader,
  judge?: Model,
): Promise<RunnableTask> {
  const target = flags.target ?? (await defaultTarget(path, flags, false, reader));
  const rows = await readExamples(path, { ...flags, target }, reader);
  const input = Object.keys(rows[0]?.input ?? {});
  const columns = target.map(
    (name) =>
      [
        name,
        kindOf(
          rows.map((row) => row.target?.[name] ?? ""),
          flags.metric,
        ),
      ] as const,
  );
  const labels = Object.fromEntries(columns.map(([name, kind]) => [name, kind.kind === "label" ? kind.labels : []]));
  function typed({ input: cells, target: texts = {} }: FileRow) {
    const values = columns.map(([name, { kind }]) => [name, kind === "number" ? Number(texts[name]) : texts[name]]);
    return { input: cells, target: Object.fromEntries(values) };
  }

  const chosen = chooseMetric(Object.fromEntries(columns), flags.metric, { judge });
  return {
    ...chosen,
    data: rows.map(typed),
    summary: `An earlier release began this run, so the file is read as it was then. Metric: ${chosen.metricName}. For lists, nested answers or rare labels, use a new folder.`,
    readBeside: async (other) =>
      (await readExamples(other, { ...flags, sheet: undefined, target, input, labels }, reader)).map(typed),
    program: ({ instructions, ...options }) =>
      generator<Record<string, unknown>, Record<string, unknown>>({
        ...options,
        instructions: instructions ?? `Read the ${input.join(" and ")}, and give the right ${target.join(" and ")}.`,
        input: z.object(Object.fromEntries(input.map((name) => [name, z.string()]))),
        output: z.object(Object.fromEntries(columns.map(([name, kind]) => [name, schemaOf(kind)]))),
      }),
  };
}
