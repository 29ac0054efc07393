import type { Program } from "@kit/autograd";
import { InputError } from "@kit/core";
import type { Metric } from "@kit/trainer";
import { runRow } from "@kit/trainer/executor";
import { toPortable } from "../protocol/portable.js";
import type { Order, Report } from "../protocol/run-methods.js";
import type { TaskVersion } from "../protocol/task-identity.js";
import type { JoinedRun } from "./join-run.js";
import { remoteMeter } from "./remote-meter.js";
import type { Sharing } from "./sharing.js";

/** What a worker needs of a task. The rows and the parameters' values come from each run. */
export interface WorkerTask extends TaskVersion {
  program: Program;
  metric: Metric<never, never, never>;
  loss?: Metric<never, never, never>;
}

/** Runs a row that was claimed. Whatever goes wrong is in the report. */
export async function serveRow(
  task: WorkerTask,
  run: JoinedRun,
  ticket: string,
  order: Order,
  share: Sharing,
): Promise<Report> {
  const meter = remoteMeter(run, ticket, (model) => share(model, order.limits));
  try {
    const metric = (order.byLoss ? task.loss : task.metric) as Metric | undefined;
    if (!metric) throw new InputError("task_mismatch", "The run has a loss, and a worker has none. Give it the same.");
    const program = await run.candidate(task.program, order.candidate, ticket);
    const context = { metric, meter, rowTimeoutMs: order.rowTimeoutMs, signal: run.lost };
    const { result, trace } = await runRow(program, order.row, context, order);
    const calls = trace.calls.map(({ step, role, messages, reply, usage }) => {
      return { step: step && { name: step.name }, role, messages, reply: { text: reply.text }, usage };
    });
    const fault = result.error === undefined ? undefined : meter.faultOf(result.error);
    const feedback = toPortable(result.feedback) as string | undefined;
    const { score, failedIn, refused } = result;
    return { output: toPortable(result.output), score, feedback, failedIn, refused, fault, calls };
  } catch (error) {
    return { halt: meter.faultOf(error) };
  } finally {
    await meter.settled();
  }
}
