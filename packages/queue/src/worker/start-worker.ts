import { hostname } from "node:os";
import { mainModelOf } from "@kit/autograd/internal";
import { InputError, type KitError } from "@kit/core";
import { createLimiter, messageOf, requireInteger, sleep } from "@kit/core/internal";
import { type RateLimits, rateLimiter } from "@kit/models";
import { Worker } from "bullmq";
import { LinkLost } from "../link/link.js";
import { HEARTBEAT_MS, LinkHub } from "../link/link-hub.js";
import { BULLMQ_OPTIONS, type Ticket } from "../protocol/run-methods.js";
import { taskIdentity } from "../protocol/task-identity.js";
import { Connection, SILENCE_MS } from "../redis/connection.js";
import type { RedisCacheOptions } from "../redis/redis-cache.js";
import { type JoinedRun, joinRun } from "./join-run.js";
import { serveRow, type WorkerTask } from "./serve-row.js";
import { sharing } from "./sharing.js";

const DEFAULT_CONCURRENCY = 8;
/** Refusals that are further apart than this are told separately. */
const SERIES_GAP_MS = 60_000;

export interface WorkerOptions {
  /** How many rows run at once. Default 8. */
  concurrency?: number;
  /** For each model, over all workers together. Where workers differ, the strictest holds for all. */
  rateLimit?: RateLimits;
  /** `false` leaves the cache that workers share unread and unwritten. */
  cache?: RedisCacheOptions | false;
  /** Called after each row. */
  onRow?: () => void;
  /** Hears of trouble with Redis, and of runs that refuse this worker. Default: `console.warn`. */
  onWarning?: (message: string) => void;
}

export interface QueueWorker {
  /** Takes no more rows, finishes those that it has, and disconnects. */
  close(): Promise<void>;
}

/**
 * Runs rows for every run that has one of these tasks and this Redis, until it is closed. It resolves once it is listening,
 * and from then on waits for a Redis that has gone.
 */
export async function startWorker(
  url: string,
  served: WorkerTask | readonly WorkerTask[],
  options: WorkerOptions = {},
): Promise<QueueWorker> {
  const { concurrency = DEFAULT_CONCURRENCY, rateLimit: limits = {}, onRow, onWarning = console.warn } = options;
  const tasks = [served].flat().map((task) => ({ task, identity: taskIdentity(task, task) }));
  if (tasks.length === 0 || !Number.isFinite(requireInteger("concurrency", concurrency))) {
    throw new InputError("invalid_option", "A worker needs a task, and a finite concurrency.");
  }
  // Wrong limits are refused now, not in every run.
  rateLimiter(limits);
  const connection = new Connection(url, Number.POSITIVE_INFINITY);
  const share = sharing(connection, options.cache, onWarning);
  const facts = {
    label: `${hostname()}/${process.pid}`,
    tasks: tasks.map(({ identity }) => identity),
    concurrency,
    limits,
  };

  const runs = new Map<string, JoinedRun>();
  const links = new LinkHub(connection, { onRun: runAt, onRefusal: warnOnce, onWarning });
  const lastRefused = new Map<string, number>();
  /** Redis repeats a refusal at every heartbeat, and only the first of a series is worth a warning. */
  function warnOnce({ code, message }: KitError) {
    const last = lastRefused.get(code) ?? Number.NEGATIVE_INFINITY;
    lastRefused.set(code, performance.now());
    if (performance.now() - last > SERIES_GAP_MS) onWarning(message);
  }
  function runAt(address: string): JoinedRun {
    const known = runs.get(address);
    if (known) return known;
    const run = joinRun(links.linkTo(address), facts, onWarning);
    runs.set(address, run);
    run.lost.addEventListener("abort", () => runs.delete(address));
    return run;
  }

  try {
    await connection.open();
    for (const { task } of tasks) await mainModelOf(task.program)?.prepare?.();
    await links.open();
  } catch (error) {
    await links.close();
    throw error;
  }

  const inTurn = createLimiter(concurrency);
  const pending = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;
  function track(work: Promise<unknown>): Promise<unknown> {
    const tracked = work
      .catch((error: unknown) => error instanceof LinkLost || onWarning(`A row failed: ${messageOf(error)}`))
      .finally(() => pending.delete(tracked));
    pending.add(tracked);
    return tracked;
  }

  async function take(task: WorkerTask, address: string, ticket: string) {
    if (closing) return;
    const run = runAt(address);
    const order = await run.ask("claim", ticket);
    if (!order) return;
    const report = await serveRow(task, run, ticket, order, share);
    // The next row needn't wait for the receipt.
    void track(run.ask("report", ticket, report).then(() => onRow?.()));
  }

  const settings = {
    ...BULLMQ_OPTIONS,
    connection: connection.client,
    concurrency,
    // A run offers a dead worker's rows anew, so BullMQ only has to sweep its jobs away.
    maxStalledCount: 0,
    // The signal that a job is waiting can go down with a connection, so an idle worker looks every second.
    drainDelay: 1,
    runRetryDelay: HEARTBEAT_MS,
  };
  const workers = tasks.map(({ task, identity }) =>
    new Worker<Ticket>(
      identity.queue,
      ({ data, id = "" }) => track(inTurn(() => take(task, data.run, id))),
      settings,
      // It complains of every lost connection and of every job that a restart took, and the run mends both.
    ).on("error", () => {}),
  );

  async function close() {
    const paused = Promise.all(workers.map((worker) => worker.pause(true)));
    // A dropped connection is waited out, but without Redis no row can be finished.
    while (pending.size > 0 && connection.awayMs < SILENCE_MS)
      await Promise.race([Promise.all(pending), sleep(HEARTBEAT_MS)]);
    await links.close(() => paused.then(() => Promise.all(pending)));
    await Promise.all(workers.map((worker) => worker.close(true)));
  }
  return { close: () => (closing ??= close()) };
}
