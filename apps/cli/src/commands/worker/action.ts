import { once } from "node:events";
import { startWorker } from "@kit/queue";
import { createSession } from "../../task/session.js";
import { withDisplay } from "../../terminal/display.js";
import { count } from "../../terminal/format.js";
import type { Interrupted } from "../../terminal/interrupted.js";
import type { WorkerFlags } from "./flags.js";
import { workerTasks } from "./worker-tasks.js";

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
    display.line(`Ready for rows of ${path}. Ctrl-C stops this worker.`);
    if (!signal.aborted) await once(signal, "abort");
    display.line("Finishing the rows in progress.");
    await worker.close();
    display.line(`Stopped after ${count(rows, "row")}.`);
    // SIGTERM is how a service is stopped, so for a worker it is no failure.
    if ((signal.reason as Interrupted).by !== "SIGTERM") throw signal.reason;
  });
}
