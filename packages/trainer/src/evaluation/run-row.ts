import { type Program, type Trace, trace } from "@kit/autograd";
import { excerpt, InputError, messageOf } from "@kit/core";
import { ParseError } from "@kit/dataclass";
import { ModelError } from "@kit/models";
import type { Cost } from "../budget/cost.js";
import type { Meter } from "../budget/meter.js";
import type { Metric, Verdict } from "../metrics/metric.js";
import type { Example, Row } from "./example.js";

/** How a program did on one example. */
export interface RowResult<I = unknown, O = unknown, T = unknown> extends Example<I, T> {
  output?: O;
  score: number;
  feedback?: string;
  /** Why the row failed: the reply could not be read, or the program or the metric threw. It then scores 0. */
  error?: unknown;
}

export interface RowRun {
  result: RowResult;
  trace: Trace;
  /** What the row's calls cost, whether or not they were paid for just now. */
  cost: Cost;
}

export interface RowContext {
  metric: Metric;
  meter: Meter;
  signal?: AbortSignal;
}

function readVerdict(verdict: Verdict): { score: number; feedback?: string } {
  const { score, feedback } =
    typeof verdict === "object" && verdict ? verdict : { score: verdict, feedback: undefined };
  if (typeof score === "boolean" || (typeof score === "number" && score >= 0 && score <= 1)) {
    return { score: Number(score), feedback };
  }
  throw new InputError("invalid_score", `A metric must give a score from 0 to 1, or a boolean, not ${excerpt(score)}.`);
}

/** A prompt that is too long is the candidate's fault. Any other failure of a model says nothing about it. */
const isOutage = (error: unknown) => error instanceof ModelError && error.code !== "prompt_too_long";

/** Runs and scores one row. It throws only when the run can't go on: an outage, a spent budget or an abort. */
export async function runRow(program: Program, row: Row, context: RowContext, training = false): Promise<RowRun> {
  const { metric, meter, signal } = context;
  const { input, target } = row;
  const tab = meter.open("task");
  const run = await trace(program, input as never, {
    signal,
    wrapModel: tab.wrap,
    exampleId: training ? row.id : undefined,
  });
  signal?.throwIfAborted();
  // A program may recover from a model's failure, but must not hide that the run itself was stopped.
  const halt = tab.errors.find((error) => !(error instanceof ModelError) || (!run.ok && isOutage(error)));
  if (halt) throw halt;

  const output = run.ok ? run.output.value : undefined;
  try {
    if (!run.ok) throw run.error;
    const verdict = readVerdict(await metric({ input, output, target }, { signal }));
    return { result: { input, target, output, ...verdict }, trace: run, cost: tab.cost };
  } catch (error) {
    signal?.throwIfAborted();
    if (isOutage(error)) throw error;
    return {
      result: { input, target, output, score: 0, feedback: messageOf(error), error },
      trace: run,
      cost: tab.cost,
    };
  }
}

/** When every row threw, the fault is in the set-up, and a score of zero would hide it. */
export function throwIfAllBroken(results: readonly RowResult[]): void {
  if (results.length > 0 && results.every(({ error }) => error !== undefined && !(error instanceof ParseError))) {
    throw results[0]?.error;
  }
}
