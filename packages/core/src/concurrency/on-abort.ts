type Listener = (reason: unknown) => void;

/** Hundreds of calls may share one signal, which Node would report as a leak. So each signal gets one real listener. */
const listenersOf = new WeakMap<AbortSignal, Set<Listener>>();

function notify({ target }: Event): void {
  const signal = target as AbortSignal;
  for (const listener of listenersOf.get(signal) ?? []) listener(signal.reason);
  listenersOf.delete(signal);
}

/** Calls `listener` with the reason when `signal` aborts, unless it already has. Returns a function that stops listening. */
export function onAbort(signal: AbortSignal | undefined, listener: Listener): () => void {
  if (!signal) return () => {};
  const listeners = listenersOf.get(signal) ?? new Set();
  if (listeners.size === 0) signal.addEventListener("abort", notify, { once: true });
  listenersOf.set(signal, listeners.add(listener));
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) signal.removeEventListener("abort", notify);
  };
}
