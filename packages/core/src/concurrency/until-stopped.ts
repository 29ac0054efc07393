import { onAbort } from "./on-abort.js";
import { LONGEST_TIMER_MS } from "./sleep.js";

export interface StopOptions {
  signal?: AbortSignal;
  timeoutMs?: number;
  /** Makes the error for a time-out. */
  timeoutError?: () => unknown;
}

/**
 * Runs `work` until it ends, the signal fires or the time is up. The work gets a signal that fires in the last two cases,
 * but work that ignores it is not waited for.
 */
export async function untilStopped<T>(
  work: (signal: AbortSignal) => T | Promise<T>,
  { signal, timeoutMs = Number.POSITIVE_INFINITY, timeoutError }: StopOptions,
): Promise<T> {
  signal?.throwIfAborted();
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopListening = () => {};
  try {
    return await new Promise<T>((resolve, reject) => {
      const stop = (reason: unknown) => {
        reject(reason);
        controller.abort(reason);
      };
      const expire = () => stop(timeoutError?.() ?? new Error(`It took longer than ${timeoutMs} ms.`));
      if (timeoutMs <= LONGEST_TIMER_MS) timer = setTimeout(expire, timeoutMs);
      stopListening = onAbort(signal, stop);
      Promise.resolve(work(controller.signal)).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    stopListening();
  }
}
