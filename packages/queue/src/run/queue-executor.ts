import { setMaxListeners } from "node:events";
import { mapConcurrent } from "@kit/core";
import { requireInteger } from "@kit/core/internal";
import type { Executor } from "@kit/trainer";
import type { ExecutorContext, RowJob, RowRunner, ScoredRow } from "@kit/trainer/executor";
import { type TaskVersion, taskIdentity } from "../protocol/task-identity.js";
import { Connection, DEFAULT_WAIT_MS } from "../redis/connection.js";
import { readUrl } from "../redis/read-url.js";
import { sharedLimits } from "../redis/shared-limits.js";
import { Dispatcher } from "./dispatcher.js";
import { placement } from "./placement.js";
import { retrace } from "./retrace.js";
import { runHere } from "./run-here.js";

/** This only bounds memory. How many rows run at once is up to the workers. */
const MOST_OPEN_ROWS = 4096;

export interface QueueExecutorOptions extends TaskVersion {
  /** How long to wait for a worker, or for a Redis that has gone, before the run stops. Default 20,000. */
  waitMs?: number;
  /** Hears of waits, and of lost and refused workers. Default: `console.warn`. */
  onWarning?: (message: string) => void;
}

function runnerOn(dispatcher: Dispatcher, context: ExecutorContext): RowRunner {
  const limited = sharedLimits(dispatcher.connection);
  const here = runHere(context, (model) => limited(model, dispatcher.pool.limits));
  const travels = placement(dispatcher.warn);

  async function runOne(job: RowJob, stop: AbortSignal): Promise<ScoredRow> {
    if (!travels(job)) return here(job, stop);
    const { attempt, report } = await dispatcher.send(job, stop);
    const done = attempt.read(report);
    return job.training ? retrace(done, attempt) : done;
  }

  return {
    run(jobs, keep) {
      const round = new AbortController();
      const stop = context.signal ? AbortSignal.any([round.signal, context.signal]) : round.signal;
      setMaxListeners(0, stop);
      async function finish(job: RowJob, index: number) {
        try {
          return keep(await runOne(job, stop), index);
        } catch (error) {
          round.abort(error);
          throw error;
        }
      }
      return mapConcurrent(jobs, finish, { concurrency: MOST_OPEN_ROWS, signal: context.signal });
    },
    close: () => dispatcher.close(),
  };
}

/**
 * Runs the rows of `optimize`, `evaluate` or `diagnose` on the workers of a Redis server, with the result that they have in
 * one process. Each run makes its own connections and closes them.
 */
export function queueExecutor(url: string, options: QueueExecutorOptions): Executor {
  const { waitMs = DEFAULT_WAIT_MS, onWarning = console.warn } = options;
  readUrl(url);
  requireInteger("waitMs", waitMs);
  return {
    async open(context) {
      const task = taskIdentity(context, options);
      const dispatcher = new Dispatcher(new Connection(url, waitMs), task, context, onWarning);
      await dispatcher.open().catch(async (error: unknown) => {
        await dispatcher.close();
        throw error;
      });
      return runnerOn(dispatcher, context);
    },
  };
}
