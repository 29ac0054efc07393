import { requireInteger, sleep } from "@kit/core/internal";
import type { Model } from "../contract/model.js";
import { ModelError } from "../contract/model-error.js";
import { type Call, type Policy, withPolicy } from "./policy.js";
import { mayRetry } from "./retry-guard.js";

export interface RetryOptions {
  /** Requests per call, the first included. By default 5, and more on a rate limit, until 90 seconds have been waited. */
  maxAttempts?: number;
  /** The first wait, which doubles with each attempt. Default 250. */
  retryDelayMs?: number;
  /** Called before each wait. `attempt` is the number of the request that failed, from 1. */
  onRetry?(retry: { error: ModelError; attempt: number; delayMs: number }): void;
}

/** A server that asks for more than this gets an error passed on, rather than a caller who seems to hang. */
export const LONGEST_WAIT_MS = 60_000;

const USUAL_ATTEMPTS = 5;
/** Most limits are counted by the minute, so this outlasts them. */
const RATE_LIMIT_PATIENCE_MS = 90_000;
/** The back-off between attempts beyond the usual number: few requests, yet a limit that lifts is soon noticed. */
const PATIENT_BACK_OFF_MS = 10_000;

export function retryPolicy({ maxAttempts, retryDelayMs = 250, onRetry }: RetryOptions): Policy {
  const attempts = maxAttempts === undefined ? USUAL_ATTEMPTS : requireInteger("maxAttempts", maxAttempts);

  /** Gives the function that follows each failure of one call: it waits for the next attempt, or throws. */
  function retriesOf(call: Call) {
    let attempt = 0;
    let refusals = 0;
    let firstFailedAt: number | undefined;

    return async (error: unknown): Promise<Call> => {
      if (!(error instanceof ModelError) || !error.retryable) throw error;
      const { retryAfterMs = 0 } = error;
      const patient = maxAttempts === undefined && error.code === "rate_limited";
      // By the clock, because a call also waits for its turn at the rate control.
      firstFailedAt ??= performance.now();
      const waitedMs = performance.now() - firstFailedAt;
      attempt++;
      if (patient) refusals++;
      const spent = patient
        ? attempt >= attempts && waitedMs >= RATE_LIMIT_PATIENCE_MS
        : attempt - refusals >= attempts;
      if (spent || retryAfterMs > LONGEST_WAIT_MS || !(await mayRetry(error))) throw error;

      const backOff =
        attempt < attempts ? Math.min(retryDelayMs * 2 ** (attempt - 1), LONGEST_WAIT_MS) : PATIENT_BACK_OFF_MS;
      const delayMs = Math.ceil(Math.max(retryAfterMs, backOff / 2) + (Math.random() * backOff) / 2);
      onRetry?.({ error, attempt, delayMs });
      await sleep(delayMs, call.signal);
      return { ...call, repeated: true };
    };
  }

  return {
    async run(first, send) {
      const waitOrThrow = retriesOf(first);
      for (let call = first; ; ) {
        try {
          return await send(call);
        } catch (error) {
          call = await waitOrThrow(error);
        }
      }
    },
    async *stream(first, send) {
      const waitOrThrow = retriesOf(first);
      for (let call = first; ; ) {
        let started = false;
        try {
          for await (const event of send(call)) {
            started = true;
            yield event;
          }
          return;
        } catch (error) {
          // A second attempt would repeat text that the caller already has.
          if (started) throw error;
          call = await waitOrThrow(error);
        }
      }
    },
  };
}

/** Repeats a call whose failure may pass, after the delay that the server asks for or a growing, jittered one. */
export function withRetry(model: Model, options: RetryOptions = {}): Model {
  return withPolicy(model, retryPolicy(options));
}
