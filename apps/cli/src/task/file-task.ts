// The task of a data file, which `inspect`, `optimize`, `eval` and `worker` all decide here.
import { dirname } from "node:path";
import { InputError } from "@kit/core";
import { isRecord, messageOf } from "@kit/core/internal";
import type { JsonSchema } from "@kit/dataclass";
import { alternativesOf, choicesOf } from "@kit/dataclass/internal";
import { type InferredTask, type InferTaskOptions, inferTask } from "@kit/task";
import { defaultTarget, type FileRow, type Reader, type ReadOptions, readExamples } from "./read-examples.js";
import { readPrompt, readText } from "./read-prompt.js";
import type { AnswerFlags } from "./task-flags.js";

/** What `--json` says of a task. */
export type TaskFacts = Pick<InferredTask, "targets" | "images" | "schema" | "commonest">;

export interface FileTask extends InferredTask {
  facts: TaskFacts;
  /** The rows as the file has them. */
  rows: FileRow[];
  /** Reads a file of validation or test rows with this task's columns. */
  readBeside(path: string): Promise<InferredTask["data"]>;
}

export const needsJudge = ({ metric, rubric }: AnswerFlags) => metric === "judge" || rubric !== undefined;

async function readSchema(path: string): Promise<JsonSchema> {
  const text = await readText(path);
  try {
    const schema: unknown = JSON.parse(text);
    if (isRecord(schema)) return schema;
    throw new Error("it holds no object");
  } catch (cause) {
    throw new InputError("invalid_schema", `${path} is not a JSON Schema: ${messageOf(cause)}.`, { cause });
  }
}

const propertiesOf = (schema: JsonSchema) => alternativesOf(schema, schema)[0]?.properties ?? {};

/** What a schema tells the reader of a file: how its labels are spelt, and whether an empty target is an answer. */
function readingBy(schema: JsonSchema, target: readonly string[]): ReadOptions {
  const properties = propertiesOf(schema);
  const fields = target.map((name) => [name, alternativesOf(properties[name] ?? {}, schema)] as const);
  const labelsIn = (choices: JsonSchema[]) =>
    choices.flatMap((choice) => choicesOf(choice) ?? []).filter((label) => typeof label === "string");
  const takesEmpty = fields.every(([, choices]) => choices.some(({ type }) => type === "null"));
  return {
    labels: Object.fromEntries(fields.map(([name, choices]) => [name, labelsIn(choices)])),
    emptyTargets: takesEmpty ? "keep" : "skip",
  };
}

/** `options` are what the flags don't say: the judge, and the schema, images and metric of a saved program. */
export async function openFileTask(
  path: string,
  flags: AnswerFlags,
  reader: Reader,
  options: InferTaskOptions = {},
): Promise<FileTask> {
  const schema = flags.schema === undefined ? options.schema : await readSchema(flags.schema);
  const rubric = await readPrompt(flags.rubric);
  const images = flags.images === undefined ? options.images : flags.images || [];
  const fields = schema && rubric === undefined ? Object.keys(propertiesOf(schema)) : [];
  const target =
    flags.target ?? (fields.length > 0 ? fields : await defaultTarget(path, flags, rubric !== undefined, reader));
  const declared = schema && readingBy(schema, target);

  async function attempt(emptyTargets: ReadOptions["emptyTargets"]) {
    // Warnings are held back until it is known that this reading is the one that is used.
    let held: string[] | undefined = [];
    const warn = (message: string) => (held ? void held.push(message) : reader.warn(message));
    function tell() {
      for (const message of held ?? []) reader.warn(message);
      held = undefined;
    }
    try {
      const rows = await readExamples(path, { ...flags, ...declared, target, emptyTargets }, { ...reader, warn });
      const settings = {
        ...options,
        schema,
        rubric,
        images,
        decimal: flags.decimal,
        dates: flags.dates,
        metric: flags.metric ?? options.metric,
      };
      const task = await inferTask(rows, { ...settings, name: path, folder: dirname(path), onWarning: warn });
      return { task, rows, emptyTargets, tell };
    } catch (error) {
      // A warning often explains the error, as when a file has no header and so lacks the target.
      tell();
      throw error;
    }
  }
  let read = await attempt(flags.emptyTargets ?? declared?.emptyTargets ?? "keep-null");
  // A null where one label or a long text belongs is more often a row that nobody labelled than an answer.
  const [only, ...others] = Object.values(read.task.targets);
  const isUnlabelled =
    others.length === 0 && only?.nullable && (only.kind === "label" || (only.kind === "text" && only.long));
  if (read.emptyTargets === "keep-null" && isUnlabelled) read = await attempt("skip");
  read.tell();

  const { task, rows, emptyTargets } = read;
  async function readBeside(other: string) {
    const known = task.schema && readingBy(task.schema, target);
    const columns = { target, input: task.inputs, labels: known?.labels, emptyTargets, sheet: undefined };
    const besideRows = await readExamples(other, { ...flags, ...columns }, reader);
    return task.read(besideRows, { name: other, folder: dirname(other) });
  }
  const facts = { targets: task.targets, images: task.images, schema: task.schema, commonest: task.commonest };
  return { ...task, facts, rows, readBeside };
}
