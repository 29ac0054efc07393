import type { WorkerTask } from "@kit/queue";
import { languageModels } from "../../models/no-model.js";
import { openEvalTask } from "../../task/eval-task.js";
import { isTaskModule } from "../../task/module/load-task-module.js";
import { moduleTask } from "../../task/module/module-task.js";
import type { Session } from "../../task/session.js";
import type { EvalFlags } from "../../task/task-flags.js";
import { taskVersion } from "../../task/workers/task-version.js";

/** The programs that `kit optimize` or `kit eval` makes of the same file and flags. */
export async function workerTasks(path: string, given: EvalFlags, session: Session): Promise<WorkerTask[]> {
  // The classifier of a choice runs in the run's own process.
  const models = languageModels(given.model ?? []);
  const flags = { ...given, model: models.length > 0 ? models : undefined };
  if (isTaskModule(path)) {
    const { program, metric, loss, metricName } = await moduleTask(path, flags, session);
    return [{ program, metric, loss, ...(await taskVersion(path, flags, metricName)) }];
  }
  const forEval = await openEvalTask(path, flags, session);
  // The two commands differ in their default metric where a label is rare, and a worker can't know which will call.
  const forOptimize = await openEvalTask(
    path,
    flags,
    { ...session, display: { ...session.display, warn() {} } },
    false,
  );
  const tasks: WorkerTask[] = [];
  for (const { programs, metric, metricName } of forOptimize.metricName === forEval.metricName
    ? [forEval]
    : [forEval, forOptimize]) {
    const version = await taskVersion(path, flags, metricName);
    tasks.push(...programs.map(({ program }) => ({ program, metric, ...version })));
  }
  return tasks;
}
