import { join } from "node:path";
import { InputError } from "@kit/core";
import type { Remote } from "@kit/remote";
import { writeReport } from "@kit/report";
import { dryRun, optimize } from "@kit/trainer";
import { createSession, type Session } from "../../task/session.js";
import { executorFor } from "../../task/workers/executor-for.js";
import { withDisplay } from "../../terminal/display.js";
import { printable } from "../../terminal/format.js";
import { applyFlags } from "./apply-flags.js";
import type { OptimizeFlags } from "./flags.js";
import { type OpenTask, openTask } from "./open-task.js";
import { describeDryRun, describeResult, testBreakdown } from "./output.js";
import { showEvent } from "./show-event.js";
import { withRemote } from "./with-remote.js";

async function estimate({ task, summary, metricName, inferred }: OpenTask, flags: OptimizeFlags, { display }: Session) {
  const plan = await dryRun(task.program, task);
  for (const warning of plan.warnings) display.warn(warning);
  return flags.json
    ? JSON.stringify({ dryRun: true, metric: metricName, ...inferred, ...plan })
    : printable(`${summary}\n${describeDryRun(plan)}`);
}

async function search({ task, summary, metricName }: OpenTask, flags: OptimizeFlags, { display, signal }: Session) {
  const { program, dir, onEvent } = task;
  if (dir === undefined) throw new InputError("invalid_option", "Name a folder for the results: --out DIR.");

  const result = await optimize(program, {
    ...task,
    onEvent(event) {
      if (event.type === "plan") display.line(summary);
      showEvent(display, event);
      onEvent?.(event);
    },
  }).finally(() => {
    if (signal.aborted) display.line(`Interrupted. The work so far is in ${dir}; the same command resumes it.`);
  });

  const report = await writeReport(dir);
  const { stopReason, splits, objective, test, testLooks, power, refused, validation, usdPer1000, usage, warnings } =
    result;
  return flags.json
    ? JSON.stringify({
        stopReason,
        splits,
        metric: metricName,
        objective,
        test,
        breakdown: testBreakdown(result),
        testLooks,
        power,
        refused,
        validation,
        usdPer1000,
        usage,
        warnings,
      })
    : describeResult(result, join(dir, "program.json"), report);
}

export async function optimizeCommand(path: string, flags: OptimizeFlags, signal: AbortSignal): Promise<void> {
  async function work(session: Session, remote?: Remote) {
    const opened = await openTask(path, flags, session);
    const given = await applyFlags(opened.task, flags, session);
    const executor = (await executorFor(path, flags, opened.metricName, session)) ?? given.executor;
    const task = { ...given, executor, remote: remote ?? given.remote };
    return (flags.dryRun ? estimate : search)({ ...opened, task }, flags, session);
  }
  console.log(await withDisplay((display) => withRemote(flags, createSession(display, signal), work)));
}
