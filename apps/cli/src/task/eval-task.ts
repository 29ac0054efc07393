import { type GeneratorProgram, loadProgram, type Program } from "@kit/autograd";
import { trainingOf } from "@kit/autograd/internal";
import { isRecord } from "@kit/core/internal";
import type { JsonSchema } from "@kit/dataclass";
import { requireColumn } from "@kit/datasets/internal";
import { specOf } from "@kit/models";
import type { Example, Executor } from "@kit/trainer";
import { type ChosenMetric, chooseMetric, labelMetric } from "./choose-metric.js";
import { isTaskModule } from "./module/load-task-module.js";
import { moduleTask } from "./module/module-task.js";
import { programFor } from "./program-for.js";
import { fitTargets, inputsOf, labelsOf, readExamples } from "./read-examples.js";
import { readPrompt } from "./read-prompt.js";
import { inputFields, inputFor, openProgram, outputFields } from "./saved-program.js";
import type { Session } from "./session.js";
import { type TargetKind, type TargetKinds, targetKinds, textKind, valuesOf } from "./target-kinds.js";
import { type EvalFlags, isLabelMetric } from "./task-flags.js";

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
  program: GeneratorProgram;
}

const toEvalProgram = ({ name, program }: Named): EvalProgram => ({
  name,
  model: specOf(program.definition.model),
  program,
  toInput: (cells) => inputFor(program, cells as Record<string, string>),
});

function declaredKind({ type, enum: labels }: JsonSchema = {}): TargetKind | undefined {
  if (labels?.every((label) => typeof label === "string")) return { kind: "label", labels };
  return type === "number" || type === "integer" ? { kind: "number" } : undefined;
}

/** Reads the file as the saved programs see it: with their inputs, and the first one's names and types for targets. */
async function readForPrograms(path: string, saved: readonly Named[], flags: EvalFlags, session: Session) {
  const namesIn = ({ name, program }: Named) => {
    const fields = Object.keys(outputFields(program) ?? {});
    if (fields.length === 0) return flags.target;
    return flags.target?.map((column) => requireColumn(name, fields, column)) ?? fields;
  };
  const [target] = saved.map(namesIn);
  const fields = saved[0] && outputFields(saved[0].program);
  const declared: TargetKinds = Object.fromEntries(
    (target ?? []).flatMap((column) => [declaredKind(fields?.[column]) ?? []].flat().map((kind) => [column, kind])),
  );
  const input = [
    ...new Set([...(flags.input ?? []), ...saved.flatMap(({ program }) => Object.keys(inputFields(program)))]),
  ];
  const examples = await readExamples(path, { ...flags, target, input, labels: labelsOf(declared) }, session);
  const kinds = (target ?? []).map(
    (column) => [column, declared[column] ?? textKind(valuesOf(examples, column))] as const,
  );
  return { examples, kinds: Object.fromEntries(kinds) };
}

async function readPlain(path: string, flags: EvalFlags, session: Session) {
  const examples = await readExamples(path, flags, session);
  return { examples, kinds: targetKinds(examples, flags.metric) };
}

/** The metric that a saved program was optimised for, where that was not a mean of rows. */
function recordedMetric({ name, program }: Named, kinds: TargetKinds, { display }: Session): ChosenMetric | undefined {
  const { name: objective = "mean", settings } = trainingOf(program)?.objective ?? {};
  if (objective === "mean") return undefined;
  const columns = Object.keys(kinds);
  const field = isRecord(settings) ? settings.field : undefined;
  const column =
    columns.find((each) => each === field) ?? (field === undefined && columns.length === 1 ? columns[0] : undefined);
  if (column !== undefined && isLabelMetric(objective)) return labelMetric(objective, column);
  display.warn(`${name} was optimised for ${objective}, which can't be used here. This score is the mean of the rows.`);
  return undefined;
}

async function fromFile(path: string, flags: EvalFlags, session: Session): Promise<EvalTask> {
  const saved: Named[] = [];
  for (const name of flags.program ?? []) {
    for (const spec of flags.model ?? [undefined])
      saved.push({ name, program: await openProgram(name, { ...flags, model: spec }, session) });
  }
  const [first] = saved;
  const { examples, kinds } = await (first
    ? readForPrograms(path, saved, flags, session)
    : readPlain(path, flags, session));

  const models = flags.model
    ? await Promise.all(flags.model.map((spec) => session.model(spec)))
    : [first?.program.definition.model ?? (await session.model(undefined))];
  const prompt = await readPrompt(flags.prompt);
  const embeddingModel =
    flags.embeddingModel === undefined ? undefined : await session.embeddingModel(flags.embeddingModel);
  const name = prompt === undefined ? "the plain prompt" : "your prompt";
  const plain = (first && prompt === undefined ? [] : models).map((model) => ({
    name,
    program: programFor(inputsOf(examples), kinds, { model, embeddingModel, prompt }),
  }));
  const judge = async () => (flags.judgeModel === undefined && models[0]) || session.model(flags.judgeModel);
  return {
    programs: [...plain, ...saved].map(toEvalProgram),
    data: fitTargets(path, examples, kinds, session),
    ...((!flags.metric && first && recordedMetric(first, kinds, session)) ||
      (await chooseMetric(kinds, flags.metric, judge))),
  };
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

export function openEvalTask(path: string, flags: EvalFlags, session: Session): Promise<EvalTask> {
  return isTaskModule(path) ? fromModule(path, flags, session) : fromFile(path, flags, session);
}
