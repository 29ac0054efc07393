import { InputError } from "@kit/core";
import type { Remote } from "@kit/remote";
import { writeReport } from "@kit/report";
import {
  type ChoiceEvent,
  type ChoiceResult,
  chooseProgram,
  dryRun,
  dryRunChoice,
  type OptimizeResult,
  optimize,
} from "@kit/trainer";
import { NO_MODEL } from "../../models/no-model.js";
import { createSession, type Session } from "../../task/session.js";
import { executorFor } from "../../task/workers/executor-for.js";
import { withDisplay } from "../../terminal/display.js";
import { printable } from "../../terminal/format.js";
import { printResult } from "../../terminal/wrap.js";
import { applyFlags } from "./apply-flags.js";
import { describeChoice } from "./choice-output.js";
import { writeDoubts } from "./doubts-file.js";
import type { OptimizeFlags } from "./flags.js";
import { type OpenTask, openTask } from "./open-task.js";
import { describeDryRun, describeResult } from "./output.js";
import { resultJson } from "./result-json.js";
import { showEvent } from "./show-event.js";
import { withRemote } from "./with-remote.js";

/** The options of `chooseProgram`, from those of the task and the flags that only a choice has. */
const choiceOptions = ({ task, choice }: OpenTask, { model, classifier, maxLoss }: OptimizeFlags) => ({
  ...task,
  onEvent: undefined,
  // The flag is true unless it was turned off, but only `--model none` insists on a classifier.
  classifier: classifier && (model?.includes(NO_MODEL) || undefined),
  maxLoss,
  embeddingModel: choice?.embeddingModel,
  standsInFor: task.program,
});

async function estimate(opened: OpenTask, flags: OptimizeFlags, { display }: Session) {
  const { task, summary, metricName, inferred, choice } = opened;
  const plan = await (choice
    ? dryRunChoice(choice.programs, choiceOptions(opened, flags))
    : dryRun(task.program, task));
  for (const warning of plan.warnings) display.warn(warning);
  return flags.json
    ? JSON.stringify({ dryRun: true, metric: metricName, ...inferred, ...plan })
    : printable(`${summary}\n${describeDryRun(plan)}`);
}

async function search(opened: OpenTask, flags: OptimizeFlags, { display, signal }: Session) {
  const { task, summary, metricName, choice } = opened;
  const { program, dir } = task;
  if (dir === undefined) throw new InputError("invalid_option", "Name a folder for the results: --out DIR.");

  function onEvent(event: ChoiceEvent): void {
    if (event.type === "plan") display.line(summary);
    showEvent(display, event);
    if (event.type !== "choice") task.onEvent?.(event);
  }
  const running: Promise<OptimizeResult | ChoiceResult> = choice
    ? chooseProgram(choice.programs, { ...choiceOptions(opened, flags), onEvent })
    : optimize(program, { ...task, onEvent });
  const result = await running.finally(() => {
    if (signal.aborted) display.line(`Interrupted. The work so far is in ${dir}; the same command resumes it.`);
  });

  const doubts = await writeDoubts(dir, result.doubtfulLabels, display);
  const files = { dir, report: await writeReport(dir), doubts, corrections: flags.corrections };
  if (flags.json) return JSON.stringify(resultJson(result, metricName, files));
  return "choices" in result ? describeChoice(result, files) : describeResult(result, files);
}

export async function optimizeCommand(path: string, flags: OptimizeFlags, signal: AbortSignal): Promise<void> {
  async function work(session: Session, remote?: Remote) {
    const opened = await openTask(path, flags, session);
    if (flags.maxLoss !== undefined && !opened.choice) {
      session.display.warn("--max-loss has no effect, since one model makes no cascade. For one, add --model none.");
    }
    const given = await applyFlags(opened.task, flags, session);
    const executor = (await executorFor(path, flags, opened.metricName, session)) ?? given.executor;
    const task = { ...given, executor, remote: remote ?? given.remote };
    return (flags.dryRun ? estimate : search)({ ...opened, task }, flags, session);
  }
  printResult(await withDisplay((display) => withRemote(flags, createSession(display, signal), work)), flags);
}
