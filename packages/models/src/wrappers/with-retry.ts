import { requireInteger, sleep } from "@kit/core/internal";
import type { Model } from "../contract/model.js";
import { ModelError } from "../contract/model-error.js";
import { type Call, type Policy, withPolicy } from "./policy.js";

export interface RetryOptions {
  /** Requests per call, the first included. Default 5. */
  maxAttempts?: number;
  /** The first wait, which doubles with each attempt. Default 250. */
  retryDelayMs?: number;
}

/** A server that asks for more than this gets an error passed on, rather than a caller who seems to hang. */
export const LONGEST_WAIT_MS = 60_000;

export function retryPolicy({ maxAttempts = 5, retryDelayMs = 250 }: RetryOptions): Policy {
  requireInteger("maxAttempts", maxAttempts);

  async function waitOrThrow(error: unknown, attempt: number, call: Call): Promise<Call> {
    if (!(error instanceof ModelError) || !error.retryable || attempt >= maxAttempts) throw error;
    const { retryAfterMs = 0 } = error;
    if (retryAfterMs > LONGEST_WAIT_MS) throw error;
    const backOff = Math.min(retryDelayMs * 2 ** (attempt - 1), LONGEST_WAIT_MS);
    await sleep(Math.max(retryAfterMs, backOff / 2) + (Math.random() * backOff) / 2, call.signal);
    return { ...call, repeated: true };
  }

  return {
    async run(first, send) {
      for (let attempt = 1, call = first; ; attempt++) {
        try {
          return await send(call);
        } catch (error) {
          call = await waitOrThrow(error, attempt, call);
        }
      }
    },
    async *stream(first, send) {
      for (let attempt = 1, call = first; ; attempt++) {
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
          call = await waitOrThrow(error, attempt, call);
        }
      }
    },
  };
}

/** Repeats a call whose failure may pass, after the delay that the server asks for or a growing, jittered one. */
export function withRetry(model: Model, options: RetryOptions = {}): Model {
  return withPolicy(model, retryPolicy(options));
}
