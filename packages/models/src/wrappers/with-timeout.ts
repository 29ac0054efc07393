import { onAbort, requireInteger, untilStopped } from "@kit/core/internal";
import type { Model } from "../contract/model.js";
import { ModelError } from "../contract/model-error.js";
import { specOf } from "../contract/spec-of.js";
import { type Policy, withPolicy } from "./policy.js";

export function timeoutPolicy(name: string, timeoutMs: number): Policy {
  requireInteger("timeoutMs", timeoutMs);
  const timeoutError = () =>
    new ModelError("timeout", `${name} did not answer within ${timeoutMs} ms. Try again, or raise timeoutMs.`);
  const inTime = <T>(work: (signal: AbortSignal) => Promise<T>, signal?: AbortSignal) =>
    untilStopped(work, { signal, timeoutMs, timeoutError });

  return {
    run: (call, send) => inTime((signal) => send({ ...call, signal }), call.signal),
    async *stream(call, send) {
      const controller = new AbortController();
      const stopListening = onAbort(call.signal, (reason) => controller.abort(reason));
      const events = send({ ...call, signal: controller.signal })[Symbol.asyncIterator]();
      try {
        for (;;) {
          const next = await inTime(() => events.next(), call.signal);
          if (next.done) return;
          yield next.value;
        }
      } finally {
        stopListening();
        // A reader who leaves early must not leave the server writing. A source that hangs is not waited for.
        controller.abort();
        events.return?.().catch(() => {});
      }
    },
  };
}

/** Fails a call with the code `timeout` when its reply, or a stream's next piece, takes longer than `timeoutMs`. */
export function withTimeout(model: Model, timeoutMs: number): Model {
  return withPolicy(model, timeoutPolicy(specOf(model), timeoutMs));
}
