import type { RunUsage } from "@kit/trainer";
import { openEvalTask } from "../../task/eval-task.js";
import { createSession } from "../../task/session.js";
import type { EvalFlags } from "../../task/task-flags.js";
import { executorFor } from "../../task/workers/executor-for.js";
import { withDisplay } from "../../terminal/display.js";
import { describeScores } from "./output.js";
import { type ProgramScore, scorePrograms } from "./score-programs.js";

function totalUsage(scores: readonly ProgramScore[]): RunUsage {
  const sum = (key: keyof RunUsage) => scores.reduce((total, { usage }) => total + (usage[key] ?? 0), 0);
  return {
    calls: sum("calls"),
    cachedCalls: sum("cachedCalls"),
    inputTokens: sum("inputTokens"),
    outputTokens: sum("outputTokens"),
    usd: scores.some(({ usage }) => usage.usd === null) ? null : sum("usd"),
  };
}

export async function evalCommand(path: string, flags: EvalFlags, signal: AbortSignal): Promise<void> {
  const { scores, metric } = await withDisplay(async (display) => {
    const session = createSession(display, signal);
    const task = await openEvalTask(path, flags, session);
    const executor = (await executorFor(path, flags, task.metricName, session)) ?? task.executor;
    return { scores: await scorePrograms({ ...task, executor }, flags, session), metric: task.metricName };
  });
  const results = scores.length > 1 ? scores : undefined;
  console.log(
    flags.json
      ? JSON.stringify({ ...scores[0], usage: totalUsage(scores), metric, results })
      : describeScores(scores, metric),
  );
}
