import { InputError } from "@kit/core";
import { isRecord } from "@kit/core/internal";
import type { JsonSchema } from "@kit/dataclass";
import { type Model, specOf } from "@kit/models";
import type { Example, Metric } from "@kit/trainer";
import { describeCommonest, describeTask } from "./describe-task.js";
import { imageColumns, withImages } from "./inputs/images.js";
import { leakWarnings } from "./inputs/leaks.js";
import { chooseMetric } from "./scoring/choose-metric.js";
import { commonestAnswer } from "./scoring/commonest-answer.js";
import { checkMetric, defaultMetric } from "./scoring/default-metric.js";
import { isLabelMetric, LABEL_METRICS, type MetricName, ROW_METRICS } from "./scoring/metric-names.js";
import { checkTargets, readTargets, type TaskRow, typedTarget } from "./targets/read-targets.js";
import type { Notation, TargetKind } from "./targets/target.js";
import { inputSchema, type TaskProgram, type TaskProgramOptions, taskProgram } from "./task-program.js";

type TaskExample = Example<Record<string, unknown>, Record<string, unknown> | undefined>;

export interface InferTaskOptions extends Notation {
  /** A JSON Schema for the answer, in place of the inferred one: an object with a property for each target. */
  schema?: JsonSchema;
  /** A metric in place of the one that fits the targets. */
  metric?: MetricName;
  /** What a good answer is like. A judge then scores by it, and rows need no target. */
  rubric?: string;
  /** The model that scores, with a `rubric` or the metric `judge`. */
  judge?: Model;
  /** The inputs that hold an image's path or URL. Default: those that name image files that exist. */
  images?: readonly string[];
  /** The folder from which the paths of images count. Default: the working folder. */
  folder?: string;
  /** Keeps accuracy as the metric where some labels are rare, and warns instead. */
  keepAccuracy?: boolean;
  /** What warnings and errors call the rows, such as their file's name. */
  name?: string;
  /** Told about each doubt, with the option that settles it. Default: `process.emitWarning`. */
  onWarning?: (message: string) => void;
}

export interface InferredTask {
  inputs: string[];
  /** The inputs that are images. */
  images: string[];
  targets: Record<string, TargetKind>;
  /** What the model is asked for. Without it, the answer is plain text. */
  schema?: JsonSchema;
  /** The rows, with their images loaded and each target as the model should write it. */
  data: TaskExample[];
  metric: Metric;
  /** The metric in a few words. */
  metricName: string;
  /** The commonest target, and the score for always giving it. It is missing where a judge scores. */
  commonest?: { answer: unknown; score: number };
  /** All of this in a few sentences. */
  summary: string;
  /** Reads further rows, such as those for a test, as `data` was read. They change nothing about the task. */
  read(rows: readonly TaskRow[], options?: Pick<InferTaskOptions, "name" | "folder">): Promise<TaskExample[]>;
  /** A generator for the task. Without instructions, it starts from a sentence that names the columns. */
  program(options: TaskProgramOptions): TaskProgram;
}

/** From this score, a program that reads nothing looks good. */
const FLATTERING_SCORE = 0.6;

function refuse(message: string): never {
  throw new InputError("invalid_option", message);
}

/** The metric that the options ask for, if any, once they are checked. */
function askedMetric(rows: readonly TaskRow[], { metric, rubric }: InferTaskOptions): MetricName | undefined {
  if (!Array.isArray(rows) || rows.length === 0) throw new InputError("too_few_rows", "A task needs some rows.");
  if (!rows.every((row) => isRecord(row?.input) && (row.target === undefined || isRecord(row.target)))) {
    refuse(
      "Each row must be { input, target }, and both must be objects, such as { input: { text }, target: { queue } }.",
    );
  }
  if (metric !== undefined && !isLabelMetric(metric) && !ROW_METRICS.includes(metric)) {
    refuse(`There is no metric "${metric}". Use one of: ${[...ROW_METRICS, ...LABEL_METRICS].join(", ")}.`);
  }
  if (rubric?.trim() === "") refuse("The rubric is empty. Say what a good answer is like.");
  if (rubric !== undefined && (metric ?? "judge") !== "judge")
    refuse(`A rubric is for a judge, so it can't go with the metric ${metric}. Drop one of them.`);
  const asked = rubric === undefined ? metric : "judge";
  if (asked !== "judge" && rows.some(({ target }) => target === undefined))
    refuse("Some rows have no target. Give them one, or give a rubric.");
  return asked;
}

/**
 * Decides from rows what a task is: the shape to ask the model for, and how to score its answers. The `kit` command decides
 * in the same way. Give it no test rows that you keep apart, and pass those through `task.read` instead.
 *
 * @example
 * const task = await inferTask(await readDataset("orders.jsonl", { target: "items" }));
 * const result = await optimize(task.program({ model }), { data: task.data, metric: task.metric });
 */
export async function inferTask(rows: readonly TaskRow[], options: InferTaskOptions = {}): Promise<InferredTask> {
  const { keepAccuracy = false, onWarning: warn = (message) => process.emitWarning(message, "KitWarning") } = options;
  const asked = askedMetric(rows, options);
  const inputs = [...new Set(rows.flatMap(({ input }) => Object.keys(input)))];
  const images = [
    ...(options.images ??
      imageColumns(
        rows.map(({ input }) => input),
        options.folder ?? ".",
        warn,
      )),
  ];
  const stranger = images.find((name) => !inputs.includes(name));
  if (stranger) refuse(`"${stranger}" is not an input, so it can't be an image. The inputs are: ${inputs.join(", ")}.`);

  const understood = readTargets(rows, { ...options, metric: asked, warn });
  const targets = Object.fromEntries(Object.entries(understood.columns).map(([name, { kind }]) => [name, kind]));
  const read: InferredTask["read"] = async (others, { name = "The data", folder = options.folder ?? "." } = {}) => {
    const loaded = await withImages(
      others.map(({ input }) => input),
      images,
      folder,
    );
    const typed = others.map(({ target }) => typedTarget(understood, target));
    if (asked !== "judge") await checkTargets(understood, typed, { name, warn });
    return loaded.map((input, row) => ({ input, target: typed[row] }));
  };
  const data = await read(rows, options);

  const answers = data.map(({ target }) => target);
  if (asked) checkMetric(asked, targets, answers, { keepAccuracy, warn });
  const chosen = chooseMetric(targets, asked ?? defaultMetric(targets, answers, { keepAccuracy, warn }), options);
  const commonest = asked === "judge" ? undefined : await commonestAnswer(data, chosen.metric);
  for (const warning of leakWarnings(data, inputs, targets, images)) warn(warning);
  if (images.length > 0 && options.judge && !options.judge.capabilities?.images) {
    warn(
      `The judge ${specOf(options.judge)} takes no images, so it will score without seeing them. Choose another with --judge-model.`,
    );
  }
  if (commonest && commonest.score >= FLATTERING_SCORE && commonest.score < 1) {
    warn(`${describeCommonest(commonest)}, so only a score well above that shows any skill.`);
  }

  const task = { inputs, images, targets, schema: understood.schema, data, ...chosen, commonest };
  const shape = { input: inputSchema(data, inputs), output: understood.schema, images };
  return { ...task, summary: describeTask(task), read, program: (given) => taskProgram(shape, given) };
}
