import { requireInteger } from "../errors/require-integer.js";
import { onAbort } from "./on-abort.js";

/** Runs `task` once a place is free. A task that is aborted while it waits never starts. */
export type Limiter = <T>(task: () => Promise<T>, signal?: AbortSignal) => Promise<T>;

/** Lets at most `concurrency` tasks run at once, first come first served. */
export function createLimiter(concurrency: number): Limiter {
  let free = requireInteger("concurrency", concurrency);
  const waiting = new Set<() => void>();

  const turn = (signal?: AbortSignal) =>
    new Promise<void>((resolve, reject) => {
      const start = () => {
        stopListening();
        resolve();
      };
      const stopListening = onAbort(signal, (reason) => {
        waiting.delete(start);
        reject(reason);
      });
      waiting.add(start);
    });

  const release = () => {
    const [next] = waiting;
    if (!next) free++;
    else if (waiting.delete(next)) next();
  };

  return async (task, signal) => {
    signal?.throwIfAborted();
    if (free > 0) free--;
    else await turn(signal);
    try {
      signal?.throwIfAborted();
      return await task();
    } finally {
      release();
    }
  };
}
