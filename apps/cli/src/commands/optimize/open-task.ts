import { isRecord } from "@kit/core/internal";
import type { Example } from "@kit/trainer";
import { isFirstReleaseRun } from "@kit/trainer/internal";
import { needsJudge, openFileTask, type TaskFacts } from "../../task/file-task.js";
import { isTaskModule, type Task } from "../../task/module/load-task-module.js";
import { moduleTask } from "../../task/module/module-task.js";
import { defaultTarget, readExamples, readerOf } from "../../task/read-examples.js";
import { readPrompt } from "../../task/read-prompt.js";
import type { Session } from "../../task/session.js";
import type { OptimizeFlags } from "./flags.js";

export interface OpenTask {
  task: Task;
  metricName: string;
  /** What the command made of the data, for people. */
  summary: string;
  /** The same for `--json`, where the command decided the task. */
  inferred?: TaskFacts;
}

/** The rows of `--val` and `--test`. */
async function heldOut(flags: OptimizeFlags, read: (path: string) => Promise<Example[]>) {
  return {
    ...(flags.val !== undefined && { val: await read(flags.val) }),
    ...(flags.test !== undefined && { test: await read(flags.test) }),
  };
}

/** The program's labels and types come from the main file alone, so that test rows influence nothing. */
async function fromFile(path: string, flags: OptimizeFlags, session: Session): Promise<OpenTask> {
  const judge = needsJudge(flags)
    ? await session.model(flags.judgeModel ?? flags.optimizerModel ?? flags.model)
    : undefined;
  const { data, metric, metricName, summary, ...opened } = isFirstReleaseRun(flags.out)
    ? await (await import("../../task/first-release-task.js")).firstReleaseTask(path, flags, readerOf(session), judge)
    : await openFileTask(path, flags, readerOf(session), { judge });
  const splits = await heldOut(flags, opened.readBeside);
  const program = opened.program({
    model: await session.model(flags.model),
    embeddingModel: flags.embeddingModel === undefined ? undefined : await session.embeddingModel(flags.embeddingModel),
    instructions: await readPrompt(flags.prompt),
    ...(flags.reasoning !== undefined && { reasoning: flags.reasoning }),
  });
  return { task: { program, data, ...splits, metric }, metricName, summary, inferred: opened.facts };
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
  return { task: { ...task, ...splits }, metricName, summary: `Metric: ${metricName}.` };
}

export function openTask(path: string, flags: OptimizeFlags, session: Session): Promise<OpenTask> {
  return isTaskModule(path) ? fromModule(path, flags, session) : fromFile(path, flags, session);
}
