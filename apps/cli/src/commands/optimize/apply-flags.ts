import { textOptimizer } from "@kit/trainer";
import { isFirstReleaseRun } from "@kit/trainer/internal";
import type { Task } from "../../task/module/load-task-module.js";
import type { Session } from "../../task/session.js";
import type { OptimizeFlags } from "./flags.js";
import { readCorrections } from "./read-corrections.js";

/** The task with the flags that were given in place of its own options. */
export async function applyFlags(task: Task, flags: OptimizeFlags, session: Session): Promise<Task> {
  const model = async (role: "optimizerModel" | "criticModel" | "teacherModel") =>
    flags[role] === undefined ? task[role] : session.model(flags[role]);
  const dir = flags.out ?? task.dir;
  const demos = flags.demos === false ? "none" : (flags.demos ?? task.demos);
  // The first release's journals know a run without demos by this list of optimisers.
  const withoutDemos = () => task.optimizers?.filter(({ kind }) => kind !== "demos") ?? [textOptimizer()];
  return {
    ...task,
    optimizerModel: await model("optimizerModel"),
    criticModel: await model("criticModel"),
    teacherModel: await model("teacherModel"),
    optimizers: demos === "none" && isFirstReleaseRun(dir) ? withoutDemos() : task.optimizers,
    demos,
    corrections: flags.corrections ? await readCorrections(flags.corrections, task, session) : task.corrections,
    baselines: flags.baselines === false ? false : task.baselines,
    doubtfulLabels: flags.doubtfulLabels === false ? false : task.doubtfulLabels,
    strategy: flags.strategy ?? task.strategy,
    budget: {
      calls: flags.maxCalls ?? task.budget?.calls,
      usd: flags.maxCost ?? task.budget?.usd,
      seconds: flags.maxMinutes === undefined ? task.budget?.seconds : flags.maxMinutes * 60,
    },
    dir,
    offline: flags.offline ?? task.offline,
    seed: flags.seed ?? task.seed,
    concurrency: flags.concurrency ?? task.concurrency,
    signal: task.signal ? AbortSignal.any([task.signal, session.signal]) : session.signal,
  };
}
