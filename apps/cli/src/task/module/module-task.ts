import { InputError } from "@kit/core";
import { isRecord } from "@kit/core/internal";
import { type ChosenMetric, chooseMetric } from "@kit/task/internal";
import { needsJudge } from "../file-task.js";
import { readPrompt } from "../read-prompt.js";
import type { Session } from "../session.js";
import type { TaskFlags } from "../task-flags.js";
import { loadTaskModule, type Task } from "./load-task-module.js";

/** A task module under the command's flags. `--metric` or `--rubric` replaces its metric; what would replace its program is refused. */
export async function moduleTask(
  path: string,
  flags: TaskFlags & { model?: unknown; reasoning?: boolean; optimizerModel?: string },
  session: Session,
): Promise<Task & ChosenMetric> {
  const owned = {
    model: flags.model,
    prompt: flags.prompt,
    schema: flags.schema,
    reasoning: flags.reasoning,
    "embedding-model": flags.embeddingModel,
  };
  const [unfit] = Object.entries(owned).find(([, given]) => given !== undefined) ?? [];
  if (unfit) {
    throw new InputError(
      "invalid_option",
      `A task module's program has its own ${unfit.replace("-", " ")}. Drop --${unfit}, and set it in ${path}.`,
    );
  }
  const task = await loadTaskModule(path);
  if (!flags.metric && !needsJudge(flags))
    return { ...task, metricName: task.metric.objective?.name ?? `that of ${path}` };

  const target = task.data[0]?.target;
  const kinds = Object.fromEntries(
    Object.keys(isRecord(target) ? target : {}).map((name) => [name, { kind: "text", long: false } as const]),
  );
  const judge = needsJudge(flags) ? await session.model(flags.judgeModel ?? flags.optimizerModel) : undefined;
  const rubric = await readPrompt(flags.rubric);
  return { ...task, ...chooseMetric(kinds, judge ? "judge" : flags.metric, { judge, rubric }) };
}
