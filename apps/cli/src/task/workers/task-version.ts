import { basename } from "node:path";
import type { TaskVersion } from "@kit/queue";
import { languageModels } from "../../models/no-model.js";
import { readSpec } from "../../models/spec/read-spec.js";
import { needsJudge } from "../file-task.js";
import { isTaskModule } from "../module/load-task-module.js";
import { readPrompt } from "../read-prompt.js";
import type { TaskFlags } from "../task-flags.js";
import { moduleSources } from "./module-sources.js";

export interface VersionFlags extends TaskFlags {
  model?: string | string[];
  optimizerModel?: string;
}

/** What a run and its workers must agree on, besides what the queue sees in the program. No folder's name is part of it. */
export async function taskVersion(path: string, flags: VersionFlags, metricName: string): Promise<TaskVersion> {
  const judge =
    flags.judgeModel ?? flags.optimizerModel ?? languageModels([flags.model ?? []].flat())[0] ?? process.env.KIT_MODEL;
  const rubric = await readPrompt(flags.rubric);
  const scoring = {
    "the judge model": needsJudge(flags) && judge ? readSpec(judge, "chat").shown : "",
    ...(rubric && { rubric }),
  };
  const version = isTaskModule(path)
    ? { code: JSON.stringify(await moduleSources(path)), metric: flags.metric ?? "", ...scoring }
    : { prompt: (await readPrompt(flags.prompt)) ?? "", metric: metricName, ...scoring };
  return { name: basename(path), version };
}
