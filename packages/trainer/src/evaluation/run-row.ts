import { type Program, type Seed, type Trace, trace, type Variable } from "@kit/autograd";
import { KitError } from "@kit/core";
import { messageOf, toText } from "@kit/core/internal";
import { ParseError } from "@kit/dataclass";
import { type Message, type Model, ModelError, type Usage } from "@kit/models";
import { type Cost, plus, type Tally } from "../budget/cost.js";
import type { CallAccount, Meter } from "../budget/meter.js";
import type { Example, Row } from "../data/example.js";
import { type Metric, readVerdict } from "../scoring/metric.js";

/** How a program did on one example. */
export interface RowResult<I = unknown, O = unknown, T = unknown> extends Example<I, T> {
  output?: O;
  score: number;
  feedback?: string;
  /** Why the row failed: the reply could not be read, or the program or the metric threw. It then scores 0. */
  error?: unknown;
  /** The calls, tokens and dollars of the program alone, without a judge's. A reused reply counts at its list price. */
  cost?: Tally;
}

/** As much of a model call as can be told without the program's own objects. */
interface CallRecord {
  step?: { name: string };
  role: string;
  messages: readonly Message[];
  reply: { text: string };
  usage: Usage;
}

/** What is known of a row that ran anywhere. */
export interface ScoredRow {
  row: Row;
  result: RowResult;
  trace: { calls: readonly CallRecord[] };
  /** What the row's calls cost, whether or not they were paid for just now. */
  cost: Cost;
}

/** A row with the trace that the backward pass and demos need. */
export interface RowRun extends ScoredRow {
  trace: Trace<Variable>;
}

export interface RowMode {
  /** A training row is scored by the loss, and isn't shown the demos that were made from it. */
  training?: boolean;
  /** Takes the place of the program's models. */
  teacher?: Model;
}

export interface RowContext {
  metric: Metric;
  /** Takes the metric's place on training rows. */
  loss?: Metric;
  meter: Pick<Meter, "open">;
  signal?: AbortSignal;
}

/** A prompt that is too long is the candidate's fault. Any other failure of a model says nothing about it. */
const isOutage = (error: unknown) => error instanceof ModelError && error.code !== "prompt_too_long";

/** Code may recover from a model's failure, but must not hide that the run itself was stopped. */
function throwIfHalted(run: Trace, { errors }: CallAccount, signal?: AbortSignal): void {
  signal?.throwIfAborted();
  const halt =
    errors.find((error) => !(error instanceof ModelError)) ??
    (run.ok ? undefined : [...errors, run.error].find(isOutage));
  if (halt) throw halt;
}

/** Runs and scores one row. It throws only when the run can't go on: an outage, a spent budget or an abort. */
export async function runRow(
  program: Program,
  row: Row,
  { metric, loss = metric, meter, signal }: RowContext,
  { training = false, teacher }: RowMode = {},
): Promise<RowRun> {
  const { input, target } = row;
  const task = meter.open(teacher ? "teacher" : "task");
  const judge = meter.open("judge");
  const run = await trace(program, row.programInput as never, {
    signal,
    wrapModel: (model) => task.wrap(teacher ?? model),
    exampleId: training ? row.id : undefined,
  });
  throwIfHalted(run, task, signal);

  const output = run.ok ? run.output.value : undefined;
  const score = async (_row: Row, options: { signal?: AbortSignal }) =>
    readVerdict(await (training ? loss : metric)({ input, output, target }, options));
  const scoring = run.ok ? await trace(score, row, { signal, wrapModel: judge.wrap }) : run;
  throwIfHalted(scoring, judge, signal);
  const verdict = scoring.ok ? scoring.output : { score: 0, feedback: messageOf(scoring.error), error: scoring.error };
  const result = { input, target, output, ...verdict, cost: task.tally };
  return { row, result, trace: run, cost: plus(task.cost, judge.cost) };
}

/** A reply that can't be read, or an agent that came to no answer: what training is there to mend. */
const isModelsFault = (error: unknown) =>
  error instanceof ParseError || (error instanceof KitError && error.code === "no_answer");

/** When every row threw, the fault is in the set-up, and a score of zero would hide it. */
export function throwIfAllBroken(results: readonly RowResult[]): void {
  if (results.length > 0 && results.every(({ error }) => error !== undefined && !isModelsFault(error))) {
    throw results[0]?.error;
  }
}

/** Where to start going backward, for a run that went wrong in a way that a prompt could mend. */
export function seedOf({ row, result, trace: run }: RowRun): Seed | undefined {
  if (result.score === 1 || (run.ok && result.error !== undefined)) return undefined;
  const output = run.ok ? run.output : (run.calls.find((call) => call.error === run.error) ?? run.calls.at(-1));
  const wanted = row.target === undefined ? "" : ` The wanted answer is ${toText(row.target)}.`;
  const feedback =
    (run.ok && result.feedback) || `${result.feedback ?? `It scored ${result.score} out of 1.`}${wanted}`;
  return output && { output, feedback, exampleId: row.id, score: result.score };
}
