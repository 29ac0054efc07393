import { requireInteger, sleep } from "@kit/core";
import type { Model } from "../contract/model.js";
import { ModelError } from "../contract/model-error.js";
import { wrapModel } from "./wrap-model.js";

export interface RetryOptions {
  /** Requests per call, the first included. Default 5. */
  maxAttempts?: number;
  /** The first wait, which doubles with each attempt. Default 250. */
  retryDelayMs?: number;
}

const LONGEST_WAIT_MS = 60_000;

/** Repeats a call whose failure may pass, after the delay that the server asks for or a growing, jittered one. */
export function withRetry(model: Model, { maxAttempts = 5, retryDelayMs = 250 }: RetryOptions = {}): Model {
  requireInteger("maxAttempts", maxAttempts);

  async function waitOrThrow(error: unknown, attempt: number, signal?: AbortSignal) {
    if (!(error instanceof ModelError) || !error.retryable || attempt >= maxAttempts) throw error;
    const { retryAfterMs = 0 } = error;
    if (retryAfterMs > LONGEST_WAIT_MS) throw error;
    const backOff = Math.min(retryDelayMs * 2 ** (attempt - 1), LONGEST_WAIT_MS);
    await sleep(Math.max(retryAfterMs, backOff / 2) + (Math.random() * backOff) / 2, signal);
  }

  return wrapModel(model, {
    async generate(request, next) {
      for (let attempt = 1; ; attempt++) {
        try {
          return await next(request);
        } catch (error) {
          await waitOrThrow(error, attempt, request.signal);
        }
      }
    },
    async *stream(request, next) {
      for (let attempt = 1; ; attempt++) {
        let started = false;
        try {
          for await (const event of next(request)) {
            started = true;
            yield event;
          }
          return;
        } catch (error) {
          // A second attempt would repeat text that the caller already has.
          if (started) throw error;
          await waitOrThrow(error, attempt, request.signal);
        }
      }
    },
  });
}
