import type { Program } from "@kit/autograd";
import type { Message } from "@kit/models";
import { type ConfusionTable, confusionTable } from "../scoring/confusion-table.js";
import { type EvaluateOptions, type Evaluation, evaluateRuns } from "./evaluate.js";
import type { RowResult } from "./run-row.js";

export interface Diagnosis<I = unknown, O = unknown, T = unknown> extends Evaluation<I, O, T> {
  /** The rows that scored below 1, worst first, each with its place in the data and every model call that it made. */
  failures: (RowResult<I, O, T> & {
    index: number;
    calls: { step: string; messages: readonly Message[]; reply: string }[];
  })[];
  confusion?: ConfusionTable;
}

/** `evaluate`, with what is needed to see why rows fail. */
export async function diagnose<I, O, T>(
  program: Program<never, O>,
  options: EvaluateOptions<I, O, T>,
): Promise<Diagnosis<I, O, T>> {
  const failures: Diagnosis<I, O, T>["failures"] = [];
  const evaluation = await evaluateRuns(program, options, ({ result, trace }, index) => {
    if (result.score === 1 || result.refused) return;
    const calls = trace.calls.map(({ step, role, messages, reply }) => ({
      step: step?.name ?? role,
      messages,
      reply: reply.text,
    }));
    failures.push({ ...(result as RowResult<I, O, T>), index, calls });
  });
  failures.sort((a, b) => a.score - b.score || a.index - b.index);
  return { ...evaluation, failures, confusion: confusionTable(evaluation.rows.filter(({ refused }) => !refused)) };
}
