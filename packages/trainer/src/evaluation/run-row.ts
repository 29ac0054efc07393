import type { Program, RunOptions, Seed, Trace, Variable } from "@kit/autograd";
import { imagesIn, inScope, textAndImages } from "@kit/autograd/internal";
import { KitError } from "@kit/core";
import { messageOf, replaceImageData } from "@kit/core/internal";
import { ParseError } from "@kit/dataclass";
import { type Message, type Model, ModelError, type Usage } from "@kit/models";
import { type Cost, plus, type Tally } from "../budget/cost.js";
import { isRefusal, isTooLong } from "../budget/failure-policy.js";
import type { CallAccount, Meter } from "../budget/meter.js";
import type { Waits } from "../budget/waits.js";
import type { Example, Row } from "../data/example.js";
import { type Metric, noteVerdict, readVerdict } from "../scoring/metric.js";
import { traceOnAccount } from "./trace-on-account.js";

/** How a program did on one example. */
export interface RowResult<I = unknown, O = unknown, T = unknown> extends Example<I, T> {
  output?: O;
  score: number;
  feedback?: string;
  /** Why the row failed: the reply could not be read, or the program or the metric threw. It then scores 0. */
  error?: unknown;
  /** Whose code threw the `error`. It is missing when the model is at fault, as with a reply that can't be read. */
  failedIn?: "program" | "metric";
  /** The provider gave no reply for this row, though it answered others. The row is left out of scores. */
  refused?: true;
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
  /** How long the program or the metric may run with no model call in flight. Default: ten minutes. */
  rowTimeoutMs?: number;
  /** @internal */
  waits?: Waits;
  signal?: AbortSignal;
}

/** A reply that can't be read, or an agent that came to no answer: what training is there to mend. */
export const isModelsFault = (error: unknown) =>
  error instanceof ParseError || (error instanceof KitError && error.code === "no_answer");

/** Throws what must stop the run. Code may recover from a model's failure, but must not hide that the run itself was stopped. */
function throwIfHalted(run: Trace, { errors }: CallAccount): void {
  const stop = errors.find((error) => !(error instanceof ModelError));
  if (stop) throw stop;
  if (run.ok) return;
  if (run.error instanceof KitError && run.error.code === "invalid_score") throw run.error;
  // A model that the code called directly has not been through the failure policy.
  const own = run.error instanceof ModelError && run.error.code !== "bad_request" ? [run.error] : [];
  const outage = [...errors, ...own].find((error) => !isRefusal(error) && !isTooLong(error));
  if (outage) throw outage;
}

/** The result of a row on which the program or the metric failed. */
function failure(
  error: unknown,
  { errors }: CallAccount,
  failedIn: RowResult["failedIn"],
): Omit<RowResult, keyof Example> {
  const failed = { score: 0, feedback: replaceImageData(messageOf(error)), error };
  const wasRefused = error instanceof ModelError ? !isTooLong(error) : errors.some(isRefusal);
  if (wasRefused) return { ...failed, refused: true };
  return failedIn === "program" && (isModelsFault(error) || isTooLong(error)) ? failed : { ...failed, failedIn };
}

/** Runs and scores one row. It throws only when the run can't go on: an outage, a spent budget, an invalid score or an abort. */
export async function runRow(
  program: Program,
  row: Row,
  context: RowContext,
  { training = false, teacher }: RowMode = {},
): Promise<RowRun> {
  const { metric, loss = metric, meter } = context;
  const { input, target } = row;
  const task = meter.open(teacher ? "teacher" : "task");
  const judge = meter.open("judge");
  const run = await traceOnAccount((options) => program(row.programInput as never, options), task, {
    ...context,
    name: "the program",
    model: teacher,
    exampleId: training ? row.id : undefined,
  });
  throwIfHalted(run, task);

  async function score(output: unknown) {
    const scorer = training ? loss : metric;
    const judged = async (options: RunOptions) =>
      readVerdict(await noteVerdict(scorer, scorer({ input, output, target }, options)), input);
    const images = run.calls.flatMap(({ messages }) => imagesIn(messages));
    const scoring = await inScope({ images }, () => traceOnAccount(judged, judge, { ...context, name: "the metric" }));
    throwIfHalted(scoring, judge);
    if (!scoring.ok) return { output, ...failure(scoring.error, judge, "metric") };
    const { feedback } = scoring.output;
    return { output, ...scoring.output, ...(feedback && { feedback: replaceImageData(feedback) }) };
  }
  const verdict = run.ok
    ? await score(run.output.value)
    : { output: undefined, ...failure(run.error, task, "program") };
  return {
    row,
    result: { input, target, ...verdict, cost: task.tally },
    trace: run,
    cost: plus(task.cost, judge.cost),
  };
}

/** Where to start going backward, for a run that went wrong in a way that a prompt could mend. */
export function seedOf({ row, result, trace: run }: RowRun): Seed | undefined {
  if (result.score === 1 || result.refused || (run.ok && result.error !== undefined)) return undefined;
  const output = run.ok ? run.output : (run.calls.find((call) => call.error === run.error) ?? run.calls.at(-1));
  const wanted = row.target === undefined ? "" : ` The wanted answer is ${textAndImages(row.target).text}.`;
  const feedback =
    (run.ok && result.feedback) || `${result.feedback ?? `It scored ${result.score} out of 1.`}${wanted}`;
  return output && { output, feedback, exampleId: row.id, score: result.score };
}
