import { writeFile } from "node:fs/promises";
import { fileError } from "@kit/core/internal/files";
import type { RunUsage } from "@kit/trainer";
import { openEvalTask } from "../../task/eval-task.js";
import { createSession } from "../../task/session.js";
import type { EvalFlags } from "../../task/task-flags.js";
import { executorFor } from "../../task/workers/executor-for.js";
import { withDisplay } from "../../terminal/display.js";
import { GateFailed } from "../../terminal/gate-failed.js";
import { printResult, wrapped } from "../../terminal/wrap.js";
import type { GateFlags } from "./flags.js";
import { applyGate, recordedScore } from "./gate.js";
import { describeGate } from "./gate-output.js";
import { markdownSummary } from "./markdown.js";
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

async function writeSummary(path: string, text: string): Promise<void> {
  // Not written atomically, since CI may name a file that it holds open.
  await writeFile(path, text).catch((error: unknown) => {
    throw fileError("write", path, error);
  });
}

export async function evalCommand(path: string, flags: EvalFlags & GateFlags, signal: AbortSignal): Promise<void> {
  // This finds a wrong path before any call, and leaves no earlier verdict behind if the command fails.
  if (flags.markdown !== undefined) await writeSummary(flags.markdown, "");
  const { scores, metric, recorded } = await withDisplay(async (display) => {
    const session = createSession(display, signal);
    const task = await openEvalTask(path, flags, session);
    const recorded = recordedScore(task, flags);
    const executor = (await executorFor(path, flags, task.metricName, session)) ?? task.executor;
    return { scores: await scorePrograms({ ...task, executor }, flags, session), metric: task.metricName, recorded };
  });
  const gate = applyGate(scores, flags, recorded);
  const shown = scores.map(({ blame: _blame, ...scored }) => scored);
  const results = scores.length > 1 ? shown : undefined;
  printResult(
    flags.json
      ? JSON.stringify({ ...shown[0], usage: totalUsage(scores), metric, results, gate })
      : describeScores(scores, metric),
    flags,
  );
  if (flags.markdown !== undefined) await writeSummary(flags.markdown, markdownSummary(scores, metric, gate));
  if (gate) console.error(wrapped(describeGate(gate), process.stderr));
  if (gate?.passed === false) throw new GateFailed();
}
