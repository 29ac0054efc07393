import { textOptimizer } from "@kit/trainer";
import type { Task } from "../../task/module/load-task-module.js";
import type { Session } from "../../task/session.js";
import type { OptimizeFlags } from "./flags.js";

/** The task with the flags that were given in place of its own options. */
export async function applyFlags(task: Task, flags: OptimizeFlags, session: Session): Promise<Task> {
  const model = async (role: "optimizerModel" | "criticModel" | "teacherModel") =>
    flags[role] === undefined ? task[role] : session.model(flags[role]);
  const withoutDemos = () => task.optimizers?.filter(({ kind }) => kind !== "demos") ?? [textOptimizer()];
  return {
    ...task,
    optimizerModel: await model("optimizerModel"),
    criticModel: await model("criticModel"),
    teacherModel: await model("teacherModel"),
    optimizers: flags.demos ? task.optimizers : withoutDemos(),
    strategy: flags.strategy ?? task.strategy,
    budget: {
      calls: flags.maxCalls ?? task.budget?.calls,
      usd: flags.maxCost ?? task.budget?.usd,
      seconds: flags.maxMinutes === undefined ? task.budget?.seconds : flags.maxMinutes * 60,
    },
    dir: flags.out ?? task.dir,
    offline: flags.offline ?? task.offline,
    seed: flags.seed ?? task.seed,
    concurrency: flags.concurrency ?? task.concurrency,
    signal: task.signal ? AbortSignal.any([task.signal, session.signal]) : session.signal,
  };
}
