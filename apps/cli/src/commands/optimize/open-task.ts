import { loadProgram, type Program } from "@kit/autograd";
import { InputError } from "@kit/core";
import { isRecord } from "@kit/core/internal";
import { defineModel, type EmbeddingModel, type Model } from "@kit/models";
import type { Example } from "@kit/trainer";
import { isFirstReleaseRun } from "@kit/trainer/internal";
import { languageModels, NO_MODEL } from "../../models/no-model.js";
import { needsJudge, openFileTask, type TaskFacts } from "../../task/file-task.js";
import { isTaskModule, type Task } from "../../task/module/load-task-module.js";
import { moduleTask } from "../../task/module/module-task.js";
import { defaultTarget, readExamples, readerOf } from "../../task/read-examples.js";
import { readInstructions } from "../../task/read-instructions.js";
import { readPrompt } from "../../task/read-prompt.js";
import type { Session } from "../../task/session.js";
import type { OptimizeFlags } from "./flags.js";
import { checkStart, openSavedTask } from "./from-program.js";

export interface OpenTask {
  task: Task;
  metricName: string;
  /** What the command made of the data, for people. */
  summary: string;
  /** The same for `--json`, where the command decided the task. */
  inferred?: TaskFacts;
  /** Present with several values of `--model`, or with `none`. There is a program for each language model. */
  choice?: { programs: Program[]; embeddingModel?: EmbeddingModel };
}

/** The rows of `--val` and `--test`. */
async function heldOut(flags: OptimizeFlags, read: (path: string) => Promise<Example[]>) {
  return {
    ...(flags.val !== undefined && { val: await read(flags.val) }),
    ...(flags.test !== undefined && { test: await read(flags.test) }),
  };
}

/** Lets the task's program be made where only its inputs and answers are needed. */
const uncalledModel = () =>
  defineModel({ provider: NO_MODEL, id: NO_MODEL, generate: () => Promise.reject(new Error("No model was named.")) });

/** The program's labels and types come from the main file alone, so that test rows influence nothing. */
async function fromFile(path: string, flags: OptimizeFlags, session: Session): Promise<OpenTask> {
  const given = flags.model ?? (process.env.KIT_MODEL ? [process.env.KIT_MODEL] : []);
  const specs = languageModels(given);
  const isChoice = specs.length > 1 || given.includes(NO_MODEL);
  if (isChoice && specs.length === 0 && needsJudge(flags)) {
    const message = `--model ${NO_MODEL} trains a classifier on labels, which no judge scores. Drop --rubric or --metric judge, or name a language model.`;
    throw new InputError("invalid_option", message);
  }
  const judge = needsJudge(flags)
    ? await session.model(flags.judgeModel ?? flags.optimizerModel ?? specs[0])
    : undefined;
  const { data, metric, metricName, summary, ...opened } = isFirstReleaseRun(flags.out)
    ? await (await import("../../task/first-release-task.js")).firstReleaseTask(path, flags, readerOf(session), judge)
    : await openFileTask(path, flags, readerOf(session), { judge });
  const splits = await heldOut(flags, opened.readBeside);

  const models = await Promise.all((isChoice ? specs : [specs[0]]).map((spec) => session.model(spec)));
  const embeddingModel =
    flags.embeddingModel === undefined ? undefined : await session.embeddingModel(flags.embeddingModel);
  const instructions = await (isFirstReleaseRun(flags.out) ? readPrompt : readInstructions)(flags.prompt);
  const reasoning = flags.reasoning !== undefined && { reasoning: flags.reasoning };
  const programOn = (model: Model) => opened.program({ model, embeddingModel, instructions, ...reasoning });
  const programs = models.map(programOn);
  const task = { program: programs[0] ?? programOn(uncalledModel()), data, ...splits, metric };
  return {
    task,
    metricName,
    summary,
    inferred: opened.facts,
    choice: isChoice ? { programs, embeddingModel } : undefined,
  };
}

async function fromProgram(path: string, file: string, flags: OptimizeFlags, session: Session): Promise<OpenTask> {
  const { program, data, toInput, metric, metricName, ...opened } = await openSavedTask(path, file, flags, session);
  const task = { program, data, ...(await heldOut(flags, opened.readBeside)), toInput, metric };
  return { task, metricName, summary: `${opened.summary} The search starts from ${file}.`, inferred: opened.facts };
}

async function fromModule(path: string, flags: OptimizeFlags, session: Session): Promise<OpenTask> {
  const { metricName, ...task } = await moduleTask(path, flags, session);
  const fieldsOf = (value: unknown) => (isRecord(value) ? Object.keys(value) : undefined);
  const [first] = task.data;
  const columns = { target: flags.target ?? fieldsOf(first?.target), input: flags.input ?? fieldsOf(first?.input) };
  const reader = readerOf(session);
  const splits = await heldOut(flags, async (other) => {
    const target = columns.target ?? (await defaultTarget(other, flags, first?.target === undefined, reader));
    return (await readExamples(other, { ...flags, ...columns, target }, reader)) as Example[];
  });
  const program = flags.program === undefined ? task.program : await loadProgram(flags.program, { into: task.program });
  return { task: { ...task, ...splits, program }, metricName, summary: `Metric: ${metricName}.` };
}

export function openTask(path: string, flags: OptimizeFlags, session: Session): Promise<OpenTask> {
  if (flags.program !== undefined) checkStart(flags.program, flags);
  if (flags.program !== undefined && !isTaskModule(path)) return fromProgram(path, flags.program, flags, session);
  return isTaskModule(path) ? fromModule(path, flags, session) : fromFile(path, flags, session);
}
