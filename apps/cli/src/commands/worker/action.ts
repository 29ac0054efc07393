import { once } from "node:events";
import { startWorker } from "@kit/queue";
import { createSession } from "../../task/session.js";
import { withDisplay } from "../../terminal/display.js";
import { count } from "../../terminal/format.js";
import type { WorkerFlags } from "./flags.js";
import { workerTasks } from "./worker-tasks.js";

/** Resolves at Ctrl-C, or at the signal with which a service is stopped. */
async function untilStopped(signal: AbortSignal): Promise<void> {
  await once(process, "SIGTERM", { signal }).catch(() => {});
}

export function workerCommand(path: string, flags: WorkerFlags, signal: AbortSignal): Promise<void> {
  const { redis, concurrency, requestsPerMinute, tokensPerMinute } = flags;
  return withDisplay(async (display) => {
    let rows = 0;
    const worker = await startWorker(redis, await workerTasks(path, flags, createSession(display, signal)), {
      concurrency,
      rateLimit: { requestsPerMinute, tokensPerMinute },
      cache: flags.cache && {},
      onRow: () => display.status(`${count(++rows, "row")} done`),
      onWarning: display.warn,
    });
    const stopped = untilStopped(signal);
    display.line(`Ready for rows of ${path}. Ctrl-C stops this worker.`);
    await stopped;
    display.line("Finishing the rows in progress.");
    await worker.close();
    display.line(`Stopped after ${count(rows, "row")}.`);
    signal.throwIfAborted();
  });
}
