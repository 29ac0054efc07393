import { setImmediate } from "node:timers/promises";

const WORK_MS = 20;

/** Lets a long computation share its thread: `if (pause.due()) await pause.take()`. No result depends on when it does. */
export interface Pause {
  due(): boolean;
  /** Gives the event loop a turn, and throws the signal's reason after an abort. */
  take(): Promise<void>;
}

export function createPause(signal?: AbortSignal): Pause {
  signal?.throwIfAborted();
  let next = 0;
  return {
    due: () => performance.now() >= next,
    async take() {
      await setImmediate();
      signal?.throwIfAborted();
      next = performance.now() + WORK_MS;
    },
  };
}
