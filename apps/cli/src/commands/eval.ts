import { loadProgram } from "@kit/autograd";
import { excerpt, InputError, messageOf } from "@kit/core";
import { toJsonSchema } from "@kit/dataclass";
import { readDataset } from "@kit/datasets";
import { evaluate, exactMatch } from "@kit/trainer";
import { type Display, withDisplay } from "../display/display.js";
import { count, percent, spending } from "../display/format.js";
import { resolveModel } from "../models/resolve-model.js";
import { programFor } from "../task/program-for.js";
import type { TaskFlags } from "../task/task-flags.js";

interface EvalFlags extends TaskFlags {
  program?: string;
}

async function readTask(path: string, flags: EvalFlags, display: Display, signal: AbortSignal) {
  const read = (input?: string[]) =>
    readDataset(path, { target: flags.target, input, onWarning: display.warn, signal });
  if (flags.program === undefined) {
    const data = await read(flags.input);
    return { data, program: programFor(path, data, await resolveModel(flags.model, display), flags.prompt) };
  }
  if (flags.prompt !== undefined) {
    throw new InputError("invalid_option", "A saved program has its own instructions. Drop --prompt or --program.");
  }

  const program = await loadProgram(flags.program, { model: (saved) => resolveModel(flags.model ?? saved, display) });
  const { input, output } = program.definition;
  const outputs = output && Object.keys(toJsonSchema(output).properties ?? {});
  const stranger = flags.target.find((column) => outputs && !outputs.includes(column));
  if (stranger !== undefined) {
    const message = `${flags.program} gives no "${stranger}". Use a --target that it gives: ${outputs?.join(", ")}.`;
    throw new InputError("unknown_column", message);
  }
  return { data: await read(flags.input ?? Object.keys(toJsonSchema(input).properties ?? {})), program };
}

export async function evalCommand(path: string, flags: EvalFlags, signal: AbortSignal): Promise<void> {
  const { score, interval, rows, failed, usage } = await withDisplay(async (display) => {
    const { program, data } = await readTask(path, flags, display, signal);
    const evaluation = await evaluate(program, {
      data,
      metric: exactMatch(),
      concurrency: flags.concurrency,
      onProgress: ({ done, total, usage }) => display.status(`row ${done} of ${total} | ${spending(usage)}`),
      signal,
    });
    const first = evaluation.rows.find(({ error }) => error !== undefined);
    if (first) {
      display.warn(
        `${count(evaluation.failed, "row")} failed and scored 0. The first: ${excerpt(messageOf(first.error), 200)}`,
      );
    }
    return evaluation;
  });

  console.log(
    flags.json
      ? JSON.stringify({ score, interval, rows: rows.length, failed, usage })
      : `${percent(score)} on ${count(rows.length, "row")} (95% interval ${percent(interval.low)} to ${percent(interval.high)}). ${spending(usage)}.`,
  );
}
