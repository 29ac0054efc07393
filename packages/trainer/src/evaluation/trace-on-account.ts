import { type RunOptions, type Trace, trace } from "@kit/autograd";
import { inScope } from "@kit/autograd/internal";
import { KitError } from "@kit/core";
import { LONGEST_TIMER_MS, onAbort, untilStopped } from "@kit/core/internal";
import { type EmbeddingModel, type Model, wrapModel } from "@kit/models";
import type { CallAccount } from "../budget/meter.js";
import type { Waits } from "../budget/waits.js";

export const DEFAULT_ROW_TIMEOUT_MS = 600_000;

interface AccountTraceOptions extends RunOptions {
  /** What is being run, for messages: `the program` or `the metric`. */
  name: string;
  /** Takes the place of every model that the code calls. */
  model?: Model;
  exampleId?: string;
  rowTimeoutMs?: number;
  waits?: Waits;
}

/** Calls `expire` when `timeoutMs` pass with no call in flight. */
function idleTimer(timeoutMs: number, expire: () => void) {
  let inFlight = 0;
  const timer = setTimeout(() => inFlight === 0 && expire(), Math.min(timeoutMs, LONGEST_TIMER_MS));
  let stopped = false;
  return {
    async during<T>(call: Promise<T>): Promise<T> {
      inFlight++;
      try {
        return await call;
      } finally {
        inFlight--;
        if (!stopped) timer.refresh();
      }
    },
    stop() {
      stopped = true;
      clearTimeout(timer);
    },
  };
}

/**
 * Traces a user's code with its model calls on an account. Code that never returns is not waited for: an abort is thrown,
 * and a time-out ends the trace as a failure.
 */
export async function traceOnAccount<R>(
  code: (options: RunOptions) => R | Promise<R>,
  account: CallAccount,
  { name, model: standIn, exampleId, rowTimeoutMs = DEFAULT_ROW_TIMEOUT_MS, waits, signal }: AccountTraceOptions,
): Promise<Trace<R>> {
  signal?.throwIfAborted();
  const controller = new AbortController();
  const stopListening = onAbort(signal, (reason) => controller.abort(reason));
  const idle = idleTimer(rowTimeoutMs, () => {
    controller.abort(
      new KitError("row_timeout", `Gave up on ${name} after ${rowTimeoutMs / 1000} s without a result.`),
    );
  });

  function wrapEmbeddingModel(model: EmbeddingModel): EmbeddingModel {
    const metered = account.wrapEmbedding?.(model) ?? model;
    return { ...metered, embed: (texts, options) => idle.during(metered.embed(texts, options)) };
  }
  const options = {
    signal: controller.signal,
    exampleId,
    wrapModel: (model: Model) =>
      wrapModel(account.wrap(standIn ?? model), { generate: (request, next) => idle.during(next(request)) }),
    wrapEmbeddingModel,
  };
  const stoppable = (_input: undefined, own: RunOptions) => untilStopped(() => code(own), own);
  const running = inScope({ inTraining: true }, () => trace(stoppable, undefined, options));
  try {
    const run = await (waits?.during(name, running) ?? running);
    signal?.throwIfAborted();
    return run;
  } finally {
    idle.stop();
    stopListening();
  }
}
