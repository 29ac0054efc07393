import { createLimiter } from "@kit/core/internal";
import { type Model, wrapModel } from "@kit/models";
import { type ExecutorContext, type RowJob, runRow } from "@kit/trainer/executor";

/** Runs the rows that stay in the run's process. `limited` puts their calls under the workers' rate limit. */
export function runHere(context: ExecutorContext, limited: (model: Model) => Model) {
  const inTurn = createLimiter(context.concurrency);
  const shared = (model: Model) =>
    wrapModel(model, { generate: ({ messages, ...options }) => limited(model).generate(messages, options) });

  const meter: ExecutorContext["meter"] = {
    open(role) {
      const account = context.meter.open(role);
      const { wrap } = account;
      return Object.assign(account, { wrap: (model: Model) => wrap(shared(model)) });
    },
  };
  return (job: RowJob, stop: AbortSignal) =>
    inTurn(() => runRow(job.program, job.row, { ...context, meter }, job), stop);
}
