import { candidateOf, type Program } from "@kit/autograd";
import { KitError } from "@kit/core";
import type { ExecutorContext, RowJob } from "@kit/trainer/executor";
import type { Link } from "../link/link.js";
import { HEARTBEAT_MS, LinkHub } from "../link/link-hub.js";
import { answerOver } from "../link/requests.js";
import type { Report, RunMethods } from "../protocol/run-methods.js";
import type { TaskIdentity } from "../protocol/task-identity.js";
import type { Connection } from "../redis/connection.js";
import { RowAttempt } from "./row-attempt.js";
import { RowOffers } from "./row-offers.js";
import { WorkerPool } from "./worker-pool.js";

/** Workers that are up answer well within this. */
const NOTICE_MS = 1000;
/** Where only outdated workers are up, current ones are unlikely to be on their way. */
const REFUSAL_MS = 3000;
/** A row that has seen so many workers die may be what kills them. */
const MOST_LOSSES = 3;

export interface Finished {
  attempt: RowAttempt;
  report: Report;
}

interface PendingRow {
  job: RowJob;
  losses: number;
  stop: AbortSignal;
  resolve(finished: Finished): void;
  reject(error: unknown): void;
}

/** Gets each of a run's rows done by some worker, or says why it can't. */
export class Dispatcher {
  readonly pool: WorkerPool;
  readonly #links: LinkHub;
  #offers?: RowOffers<PendingRow>;
  readonly #pendingRows = new Set<PendingRow>();
  readonly #candidates = new WeakMap<Program, number>();
  #candidateCount = 0;
  readonly #halt = new AbortController();
  #opening?: { resolve(): void; reject(error: unknown): void };
  #waitedMs = { redis: 0, worker: 0 };
  readonly #onAbort = () => this.#fail(this.context.signal?.reason);

  constructor(
    readonly connection: Connection,
    readonly task: TaskIdentity,
    readonly context: ExecutorContext,
    readonly warn: (message: string) => void,
  ) {
    this.pool = new WorkerPool(task, warn);
    this.#links = new LinkHub(connection, {
      onLink: (link) => this.#serve(link),
      onHeartbeat: () => this.#watch(),
      onRefusal: (error) => this.#fail(error),
      onWarning: warn,
    });
  }

  /** Resolves once a worker with this version of the task is there. */
  async open(): Promise<void> {
    const { connection, task, context } = this;
    await this.#links.open();
    context.signal?.throwIfAborted();
    context.signal?.addEventListener("abort", this.#onAbort);
    this.#offers = new RowOffers(connection, task.queue, this.#links.address, (error) => this.#fail(error));
    this.#links.announceRun();
    await new Promise<void>((resolve, reject) => {
      this.#halt.signal.throwIfAborted();
      if (this.pool.capacity > 0) resolve();
      this.#opening = { resolve, reject };
    });
    this.#opening = undefined;
  }

  /** `stop` takes the row back only while no worker is running it. */
  send(job: RowJob, stop: AbortSignal): Promise<Finished> {
    let pending: PendingRow;
    const withdraw = () => this.#offers?.withdraw(pending) && pending.reject(stop.reason);
    return new Promise<Finished>((resolve, reject) => {
      this.#halt.signal.throwIfAborted();
      pending = { job, losses: 0, stop, resolve, reject };
      this.#pendingRows.add(pending);
      stop.addEventListener("abort", withdraw);
      this.#queue(pending);
    }).finally(() => {
      this.#pendingRows.delete(pending);
      stop.removeEventListener("abort", withdraw);
    });
  }

  #queue(pending: PendingRow): void {
    if (pending.stop.aborted) pending.reject(pending.stop.reason);
    else this.#offers?.add(pending);
    this.#offer();
  }

  #offer(): void {
    if (!this.#halt.signal.aborted && this.#links.ready) this.#offers?.offer(this.pool.capacity);
  }

  #idOf(program: Program): number {
    const id = this.#candidates.get(program) ?? ++this.#candidateCount;
    this.#candidates.set(program, id);
    return id;
  }

  #serve(link: Link): void {
    const held = new Map<string, { pending: PendingRow; attempt: RowAttempt }>();
    const attemptOf = (ticket: string) => held.get(ticket)?.attempt as RowAttempt;
    const { meter, loss, rowTimeoutMs } = this.context;
    let label = "";
    answerOver<RunMethods>(link, {
      join: (worker) => {
        label = worker.label;
        const refusal = this.pool.add(worker, link);
        if (this.pool.capacity > 0) this.#opening?.resolve();
        this.#offer();
        return refusal;
      },
      claim: (ticket) => {
        const pending = this.#halt.signal.aborted ? undefined : this.#offers?.claim(ticket);
        if (!pending) return undefined;
        held.set(ticket, { pending, attempt: new RowAttempt(pending.job, meter) });
        this.#offer();
        const { program, row, training } = pending.job;
        const byLoss = Boolean(training && loss);
        return { row, training, byLoss, candidate: this.#idOf(program), limits: this.pool.limits, rowTimeoutMs };
      },
      candidate: (ticket) => candidateOf(attemptOf(ticket).job.program),
      call: (ticket, call) => attemptOf(ticket).call(call),
      sent: (ticket, id, outcome) => attemptOf(ticket).sent(id, outcome),
      report: (ticket, report) => {
        held.get(ticket)?.pending.resolve({ attempt: attemptOf(ticket), report });
        held.delete(ticket);
      },
    });

    link.lost.addEventListener("abort", () => {
      for (const { attempt } of held.values()) attempt.abandon();
      if (held.size === 0 || this.#halt.signal.aborted) return;
      this.warn(`The worker ${label} was lost. Its rows go to others.`);
      // By then the pool has let the worker go.
      queueMicrotask(() => {
        for (const { pending } of held.values()) this.#retry(pending);
      });
    });
  }

  #retry(pending: PendingRow): void {
    const message = `${MOST_LOSSES} workers were lost while they ran one row. See their output for the reason, and run this again.`;
    if (++pending.losses < MOST_LOSSES) this.#queue(pending);
    else pending.reject(new KitError("worker_lost", message));
  }

  /** Between rounds nothing is needed of Redis or of the workers, so their absence then counts for nothing. */
  #watch(): void {
    const { connection, pool } = this;
    const { ready } = this.#links;
    const needed = this.#opening !== undefined || this.#pendingRows.size > 0;
    const redis = needed && !ready ? this.#waitedMs.redis + HEARTBEAT_MS : 0;
    const worker = needed && ready && pool.capacity === 0 ? this.#waitedMs.worker + HEARTBEAT_MS : 0;
    this.#waitedMs = { redis, worker };

    const patience = this.#opening && pool.hasOutdated ? Math.min(REFUSAL_MS, connection.waitMs) : connection.waitMs;
    if (this.#opening && worker >= NOTICE_MS) pool.refuseOtherTasks();
    if (redis >= connection.waitMs) this.#fail(connection.gone());
    else if (worker >= patience) this.#fail(pool.noWorkerError(connection.address));
    else if (worker === NOTICE_MS)
      this.warn(`Waiting for a worker on Redis at ${connection.address}. Start one with kit worker.`);

    this.#links.announceRun();
    if (ready) void this.#offers?.audit().then(() => this.#offer());
  }

  #fail(error: unknown): void {
    this.#halt.abort(error);
    this.#opening?.reject(error);
    for (const pending of this.#pendingRows) pending.reject(error);
  }

  /** Workers drop the rows that they still hold. */
  async close(): Promise<void> {
    this.context.signal?.removeEventListener("abort", this.#onAbort);
    this.#halt.abort();
    await this.#links.close(async () => this.#offers?.clear());
  }
}
