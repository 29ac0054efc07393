import { isRecord } from "@kit/core/internal";
import type { Example } from "@kit/trainer";
import { chooseMetric, describeTask } from "../../task/choose-metric.js";
import { isTaskModule, type Task } from "../../task/module/load-task-module.js";
import { moduleTask } from "../../task/module/module-task.js";
import { programFor } from "../../task/program-for.js";
import { fitTargets, inputsOf, labelsOf, readExamples } from "../../task/read-examples.js";
import { readPrompt } from "../../task/read-prompt.js";
import type { Session } from "../../task/session.js";
import { targetKinds } from "../../task/target-kinds.js";
import type { OptimizeFlags } from "./flags.js";

export interface OpenTask {
  task: Task;
  metricName: string;
  /** What the command made of the data, for people. */
  summary: string;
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
  const examples = await readExamples(path, flags, session);
  const [input, kinds] = [inputsOf(examples), targetKinds(examples, flags.metric)];
  const beside = { ...flags, sheet: undefined, input, labels: labelsOf(kinds) };
  const splits = await heldOut(flags, async (other) =>
    fitTargets(other, await readExamples(other, beside, session), kinds, session),
  );
  const program = programFor(input, kinds, {
    model: await session.model(flags.model),
    embeddingModel: flags.embeddingModel === undefined ? undefined : await session.embeddingModel(flags.embeddingModel),
    prompt: await readPrompt(flags.prompt),
  });
  const judge = () => session.model(flags.judgeModel ?? flags.optimizerModel ?? flags.model);
  const { metric, metricName } = await chooseMetric(kinds, flags.metric, judge);
  return {
    task: { program, data: fitTargets(path, examples, kinds, session), ...splits, metric },
    metricName,
    summary: describeTask(input, kinds, metricName),
  };
}

async function fromModule(path: string, flags: OptimizeFlags, session: Session): Promise<OpenTask> {
  const { metricName, ...task } = await moduleTask(path, flags, session);
  const fieldsOf = (value: unknown) => (isRecord(value) ? Object.keys(value) : undefined);
  const [first] = task.data;
  const columns = { target: flags.target ?? fieldsOf(first?.target), input: flags.input ?? fieldsOf(first?.input) };
  const splits = await heldOut(flags, (other) => readExamples(other, { ...flags, ...columns }, session));
  return { task: { ...task, ...splits }, metricName, summary: `Metric: ${metricName}.` };
}

export function openTask(path: string, flags: OptimizeFlags, session: Session): Promise<OpenTask> {
  return isTaskModule(path) ? fromModule(path, flags, session) : fromFile(path, flags, session);
}
