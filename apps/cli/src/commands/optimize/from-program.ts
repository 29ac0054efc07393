// `--program` starts the search from a saved program. The trainer keeps the rows that it has learned from out of the test.
import { resolve } from "node:path";
import { isGenerator } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { NO_MODEL } from "../../models/no-model.js";
import { seenBy } from "../../task/eval-task.js";
import { needsJudge, openFileTask } from "../../task/file-task.js";
import { readerOf } from "../../task/read-examples.js";
import { inputFor, openProgram } from "../../task/saved-program.js";
import type { Session } from "../../task/session.js";
import type { OptimizeFlags } from "./flags.js";

/** Refuses the flags that would replace a part of the saved program, and a folder in which the run would overwrite it. */
export function checkStart(file: string, { prompt, schema, reasoning, out }: OptimizeFlags): void {
  const owned = { prompt, schema, [reasoning ? "reasoning" : "no-reasoning"]: reasoning };
  const [unfit] = Object.entries(owned).find(([, given]) => given !== undefined) ?? [];
  if (unfit) throw new InputError("invalid_option", `${file} decides that itself. Drop --${unfit} or --program.`);
  if (out !== undefined && resolve(out, "program.json") === resolve(file)) {
    throw new InputError("invalid_option", `This run would overwrite ${file}. Name a new folder with --out.`);
  }
}

/** The saved program, and the data file as that program sees it. */
export async function openSavedTask(path: string, file: string, flags: OptimizeFlags, session: Session) {
  const [model, ...others] = flags.model ?? [];
  if (others.length > 0 || model === NO_MODEL) {
    throw new InputError(
      "invalid_option",
      "--program improves one prompt on one language model. Give at most one --model.",
    );
  }
  const program = await openProgram(file, { ...flags, model }, session);
  if (!isGenerator(program)) {
    const message = `${file} holds a classifier or a cascade, which is fitted afresh. Drop --program, or give a model's own program.`;
    throw new InputError("invalid_option", message);
  }
  const saved = { name: file, program };
  const asEval = { ...flags, program: undefined, model: undefined };
  const { columns, options } = await seenBy(saved, [saved], path, asEval, session);
  const spec = flags.judgeModel ?? flags.optimizerModel;
  const judgeModel = () => (spec === undefined ? program.definition.model : session.model(spec));
  const judge = needsJudge(flags) ? await judgeModel() : undefined;
  const task = await openFileTask(path, { ...flags, ...columns }, readerOf(session), { ...options, judge });
  return { ...task, program, toInput: (cells: unknown) => inputFor(program, cells as Record<string, string>) };
}
