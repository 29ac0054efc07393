import { join } from "node:path";
import { readDataset } from "@kit/datasets";
import { exactMatch, optimize } from "@kit/trainer";
import { describeResult } from "../display/describe-result.js";
import { type Display, withDisplay } from "../display/display.js";
import { count } from "../display/format.js";
import { showEvent } from "../display/show-event.js";
import { resolveModel } from "../models/resolve-model.js";
import { labelsOf, programFor } from "../task/program-for.js";
import type { TaskFlags } from "../task/task-flags.js";

interface OptimizeFlags extends TaskFlags {
  out: string;
  val?: string;
  test?: string;
  optimizerModel?: string;
  maxCalls?: number;
  maxCost?: number;
  seed?: number;
  offline?: boolean;
}

async function readSplits(path: string, flags: OptimizeFlags, display: Display, signal: AbortSignal) {
  const options = { target: flags.target, onWarning: display.warn, signal };
  const data = await readDataset(path, { ...options, input: flags.input });

  async function readBeside(other: string | undefined) {
    if (other === undefined) return undefined;
    const rows = await readDataset(other, { ...options, input: data[0] && Object.keys(data[0].input) });
    for (const column of flags.target) {
      const labels = labelsOf(data, column);
      const strangers = labels ? rows.filter(({ target }) => !labels.includes(target[column] ?? "")).length : 0;
      if (strangers > 0)
        display.warn(`${other}: no program can pass ${count(strangers, "row")}, whose ${column} is not in ${path}.`);
    }
    return rows;
  }
  return { data, val: await readBeside(flags.val), test: await readBeside(flags.test) };
}

export async function optimizeCommand(path: string, flags: OptimizeFlags, signal: AbortSignal): Promise<void> {
  const result = await withDisplay(async (display) => {
    const splits = await readSplits(path, flags, display, signal);
    const spec = flags.model ?? process.env.KIT_MODEL;
    const model = await resolveModel(spec, display);
    const separate = flags.optimizerModel !== undefined && flags.optimizerModel !== spec;
    try {
      return await optimize(programFor(path, splits.data, model, flags.prompt), {
        ...splits,
        metric: exactMatch(),
        optimizerModel: separate ? await resolveModel(flags.optimizerModel, display) : model,
        budget: { calls: flags.maxCalls, usd: flags.maxCost },
        dir: flags.out,
        offline: flags.offline,
        seed: flags.seed,
        concurrency: flags.concurrency,
        onEvent: (event) => showEvent(display, event),
        signal,
      });
    } finally {
      if (signal.aborted) display.line(`Interrupted. The work so far is in ${flags.out}; the same command resumes it.`);
    }
  });

  const { stopReason, splits, test, validation, usage, warnings } = result;
  console.log(
    flags.json
      ? JSON.stringify({ stopReason, splits, test, validation, usage, warnings })
      : describeResult(result, join(flags.out, "program.json")),
  );
}
