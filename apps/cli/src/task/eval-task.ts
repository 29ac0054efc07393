import { loadProgram, type Program } from "@kit/autograd";
import { trainingOf } from "@kit/autograd/internal";
import { isRecord } from "@kit/core/internal";
import type { JsonSchema } from "@kit/dataclass";
import { requireColumn } from "@kit/datasets/internal";
import { specOf } from "@kit/models";
import type { MetricName } from "@kit/task";
import type { ChosenMetric } from "@kit/task/internal";
import { isLabelMetric } from "@kit/task/internal/metric-names";
import type { Example, Executor } from "@kit/trainer";
import { NO_MODEL } from "../models/no-model.js";
import { needsJudge, openFileTask } from "./file-task.js";
import { isTaskModule } from "./module/load-task-module.js";
import { moduleTask } from "./module/module-task.js";
import { defaultTarget, readerOf } from "./read-examples.js";
import { readInstructions } from "./read-instructions.js";
import { inputFields, inputFor, openProgram, outputFields, shapeOf } from "./saved-program.js";
import type { Session } from "./session.js";
import type { EvalFlags } from "./task-flags.js";

interface EvalProgram {
  /** The program's file, or what it was made from. */
  name: string;
  model?: string;
  program: Program;
  toInput?: (input: unknown) => unknown;
}

/** Programs to score on the same rows with the same metric. The first is the one that the others are compared with. */
export interface EvalTask extends ChosenMetric {
  programs: EvalProgram[];
  data: readonly Example[];
  concurrency?: number;
  executor?: Executor;
}

interface Named {
  name: string;
  program: Program;
}

function toEvalProgram({ name, program }: Named): EvalProgram {
  const { model } = shapeOf(program);
  return {
    name,
    model: model ? (model.specOptions?.label ?? specOf(model)) : NO_MODEL,
    program,
    toInput: (cells) => inputFor(program, cells as Record<string, string>),
  };
}

/** The metric that a saved program was optimised for, where that was not a mean of rows. */
function recordedMetric(
  { name, program }: Named,
  target: readonly string[],
  { display }: Session,
): MetricName | undefined {
  const { name: objective = "mean", settings } = trainingOf(program)?.objective ?? {};
  if (objective === "mean") return undefined;
  if (objective === "field-f1") return "fields";
  const field = isRecord(settings) ? settings.field : undefined;
  if (isLabelMetric(objective) && target.length === 1 && (field ?? target[0]) === target[0]) return objective;
  display.warn(`${name} was optimised for ${objective}, which can't be used here. This score is the mean of the rows.`);
  return undefined;
}

/** The file's columns as the saved programs see them: their inputs, and the first one's names and types for targets. */
export async function seenBy(first: Named, saved: readonly Named[], path: string, flags: EvalFlags, session: Session) {
  const namesIn = ({ name, program }: Named) => {
    const fields = Object.keys(outputFields(program) ?? {});
    if (fields.length === 0 || (flags.rubric !== undefined && !flags.target)) return flags.target;
    if (needsJudge(flags)) return flags.target ?? fields;
    return flags.target?.map((column) => requireColumn(name, fields, column)) ?? fields;
  };
  const [named] = saved.map(namesIn);
  const target = named ?? (await defaultTarget(path, flags, flags.rubric !== undefined, readerOf(session)));
  const input = [
    ...new Set([...(flags.input ?? []), ...saved.flatMap(({ program }) => Object.keys(inputFields(program)))]),
  ];

  const whole: JsonSchema = shapeOf(first.program).output ?? { type: "string" };
  // A program that gives one plain value answers every target with it. A judge may also get a column that is no answer.
  const others = target.filter((name) => !Object.hasOwn(whole.properties ?? {}, name));
  const lent = Object.fromEntries(others.map((name) => [name, whole.properties ? { type: "string" } : whole]));
  const schema = {
    ...(whole.properties ? whole : { $defs: whole.$defs }),
    type: "object",
    properties: { ...whole.properties, ...lent },
    required: [...(whole.required ?? []), ...others],
  };
  const images = [...new Set(saved.flatMap(({ program }) => shapeOf(program).images))];
  const metric = flags.metric || needsJudge(flags) ? undefined : recordedMetric(first, target, session);
  return { columns: { target, input }, options: { schema, images, metric } };
}

async function fromFile(path: string, flags: EvalFlags, session: Session, keepAccuracy: boolean): Promise<EvalTask> {
  const saved: Named[] = [];
  for (const name of flags.program ?? []) {
    for (const spec of flags.model ?? [undefined]) {
      const program = await openProgram(name, { ...flags, model: spec }, session);
      saved.push({ name, program });
      // A classifier is the same whatever the model.
      if (!shapeOf(program).model) break;
    }
  }
  const [first] = saved;
  const { columns, options } = first ? await seenBy(first, saved, path, flags, session) : { columns: {}, options: {} };
  const savedModel = saved.map(({ program }) => shapeOf(program).model).find(Boolean);
  const firstModel = () => (savedModel && !flags.model ? savedModel : session.model(flags.model?.[0]));
  const judgeModel = () => (flags.judgeModel === undefined ? firstModel() : session.model(flags.judgeModel));
  const judge = needsJudge(flags) ? await judgeModel() : undefined;
  const task = await openFileTask(path, { ...flags, ...columns }, readerOf(session), {
    ...options,
    judge,
    keepAccuracy,
  });

  const instructions = await readInstructions(flags.prompt);
  const needsPlain = !first || instructions !== undefined;
  const models = needsPlain ? await Promise.all(flags.model?.map((spec) => session.model(spec)) ?? [firstModel()]) : [];
  const embeddingModel =
    flags.embeddingModel === undefined ? undefined : await session.embeddingModel(flags.embeddingModel);
  const name = instructions === undefined ? "the plain prompt" : "your prompt";
  const plain = models.map((model) => ({
    name,
    program: task.program({ model, embeddingModel, instructions }),
  }));
  const { data, metric, metricName } = task;
  return { programs: [...plain, ...saved].map(toEvalProgram), data, metric, metricName };
}

/** The module's own program, or else that program with each file's parameters. */
async function fromModule(path: string, flags: EvalFlags, session: Session): Promise<EvalTask> {
  const { program, data, test, toInput, metric, metricName, concurrency, executor } = await moduleTask(
    path,
    flags,
    session,
  );
  const load = async (name: string) => ({ name, program: await loadProgram(name, { into: program }), toInput });
  const programs = flags.program ? await Promise.all(flags.program.map(load)) : [{ name: path, program, toInput }];
  if (flags.program && !test) {
    session.display.warn(
      `${path} has no test rows, so its data is used. That flatters a program that was trained on it.`,
    );
  }
  return { programs, data: test ?? data, metric, metricName, concurrency, executor };
}

/** Without `keepAccuracy`, rare labels get the metric that `kit optimize` gives them. */
export function openEvalTask(path: string, flags: EvalFlags, session: Session, keepAccuracy = true): Promise<EvalTask> {
  return isTaskModule(path) ? fromModule(path, flags, session) : fromFile(path, flags, session, keepAccuracy);
}
