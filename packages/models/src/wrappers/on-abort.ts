import { setMaxListeners } from "node:events";

/** Hundreds of calls may share one signal, which Node would report as a leak. */
export const allowManyListeners = (signal: AbortSignal | undefined) => signal && setMaxListeners(0, signal);

/** Calls `listener` with the reason when `signal` aborts. Returns a function that stops listening. */
export function onAbort(signal: AbortSignal | undefined, listener: (reason: unknown) => void): () => void {
  if (!signal) return () => {};
  const abort = () => listener(signal.reason);
  allowManyListeners(signal);
  signal.addEventListener("abort", abort, { once: true });
  return () => signal.removeEventListener("abort", abort);
}
