import type { WorkerTask } from "@kit/queue";
import { openEvalTask } from "../../task/eval-task.js";
import { isTaskModule } from "../../task/module/load-task-module.js";
import { moduleTask } from "../../task/module/module-task.js";
import type { Session } from "../../task/session.js";
import type { EvalFlags } from "../../task/task-flags.js";
import { taskVersion } from "../../task/workers/task-version.js";

/** The programs that `kit optimize` or `kit eval` makes of the same file and flags. */
export async function workerTasks(path: string, flags: EvalFlags, session: Session): Promise<WorkerTask[]> {
  if (isTaskModule(path)) {
    const { program, metric, loss, metricName } = await moduleTask(path, flags, session);
    return [{ program, metric, loss, ...(await taskVersion(path, flags, metricName)) }];
  }
  const { programs, metric, metricName } = await openEvalTask(path, flags, session);
  const version = await taskVersion(path, flags, metricName);
  return programs.map(({ program }) => ({ program, metric, ...version }));
}
