import { LONGEST_TIMER_MS, sleep } from "../../concurrency/sleep.js";
import { InputError, KitError } from "../../errors/kit-error.js";
import type { PlannedStep } from "../plan/plan.js";
import { isGeneratorObject } from "./iterators.js";

const LONGEST_DELAY_MS = 30_000;

async function productsOf(result: unknown, check: () => void): Promise<unknown[]> {
  if (!isGeneratorObject(result)) return [await result];
  const products: unknown[] = [];
  for await (const product of result) {
    check();
    products.push(product);
  }
  return products;
}

async function attempt(step: PlannedStep, item: unknown, outer: AbortSignal): Promise<unknown[]> {
  outer.throwIfAborted();
  const { timeoutMs = Number.POSITIVE_INFINITY } = step.options;
  const deadline = performance.now() + timeoutMs;
  const controller = new AbortController();
  const late = () =>
    new KitError("step_timeout", `It took more than ${timeoutMs} ms. Raise timeoutMs if that is usual.`);
  let timer: ReturnType<typeof setTimeout> | undefined;

  const abort = () => {
    clearTimeout(timer);
    controller.abort(outer.reason);
  };
  // A generator that never really waits gives the timer no chance to fire.
  const check = () => {
    if (performance.now() > deadline) controller.abort(late());
    controller.signal.throwIfAborted();
  };

  outer.addEventListener("abort", abort);
  try {
    return await new Promise((resolve, reject) => {
      const expire = () => {
        const error = late();
        reject(error);
        controller.abort(error);
      };
      if (timeoutMs <= LONGEST_TIMER_MS) timer = setTimeout(expire, timeoutMs);
      const { signal } = controller;
      const result = step.run(item, { signal });
      // After an abort, only a generator is worth waiting for: it has yet to close.
      if (!isGeneratorObject(result)) signal.addEventListener("abort", () => reject(signal.reason));
      productsOf(result, check).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    outer.removeEventListener("abort", abort);
  }
}

/**
 * Calls a step under its retries and time-out. An attempt's products are held until it has succeeded, so a retry repeats
 * none of them, and waiting for a slow consumer never counts against the time-out.
 */
export async function* attempts(
  step: PlannedStep,
  item: unknown,
  { signal, onRetry }: { signal: AbortSignal; onRetry: (error: unknown) => void },
): AsyncGenerator<unknown> {
  const { maxAttempts = 1, retryDelayMs = 100 } = step.options;
  for (
    let failed = 0, delay = retryDelayMs;
    ;
    failed++, delay = Math.max(delay, Math.min(delay * 2, LONGEST_DELAY_MS))
  ) {
    try {
      return yield* await attempt(step, item, signal);
    } catch (error) {
      if (failed + 1 >= maxAttempts || signal.aborted || error instanceof InputError) throw error;
      onRetry(error);
      await sleep(Math.min(delay, LONGEST_TIMER_MS), signal);
    }
  }
}
