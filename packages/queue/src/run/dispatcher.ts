import { candidateOf, type Program } from "@kit/autograd";
import { KitError } from "@kit/core";
import type { ExecutorContext, RowJob } from "@kit/trainer/executor";
import type { Link } from "../link/link.js";
import { HEARTBEAT_MS, LinkHub } from "../link/link-hub.js";
import { answerOver } from "../link/requests.js";
import type { Report, RunMethods } from "../protocol/run-methods.js";
import type { TaskIdentity } from "../protocol/task-identity.js";
import type { Connection } from "../redis/connection.js";
import { Assignment } from "./assignment.js";
import { Roster } from "./roster.js";
import { RowOffers } from "./row-offers.js";
import { standIns } from "./stand-ins.js";

/** Workers that are up answer well within this. */
const NOTICE_MS = 1000;
/** Where only outdated workers are up, current ones are unlikely to be on their way. */
const REFUSAL_MS = 3000;
/** A row that has seen so many workers die may be what kills them. */
const MOST_LOSSES = 3;

export interface Finished {
  assignment: Assignment;
  report: Report;
}

interface Errand {
  job: RowJob;
  losses: number;
  stop: AbortSignal;
  resolve(finished: Finished): void;
  reject(error: unknown): void;
}

/** Gets each of a run's rows done by some worker, or says why it can't. */
export class Dispatcher {
  readonly roster: Roster;
  readonly #links: LinkHub;
  #offers?: RowOffers<Errand>;
  readonly #errands = new Set<Errand>();
  readonly #candidates = new WeakMap<Program, number>();
  #candidateCount = 0;
  readonly #admit = standIns();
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
    this.roster = new Roster(task, warn);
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
      if (this.roster.capacity > 0) resolve();
      this.#opening = { resolve, reject };
    });
    this.#opening = undefined;
  }

  /** `stop` takes the row back only while no worker is running it. */
  send(job: RowJob, stop: AbortSignal): Promise<Finished> {
    let errand: Errand;
    const withdraw = () => this.#offers?.withdraw(errand) && errand.reject(stop.reason);
    return new Promise<Finished>((resolve, reject) => {
      this.#halt.signal.throwIfAborted();
      errand = { job, losses: 0, stop, resolve, reject };
      this.#errands.add(errand);
      stop.addEventListener("abort", withdraw);
      this.#queue(errand);
    }).finally(() => {
      this.#errands.delete(errand);
      stop.removeEventListener("abort", withdraw);
    });
  }

  #queue(errand: Errand): void {
    if (errand.stop.aborted) errand.reject(errand.stop.reason);
    else this.#offers?.add(errand);
    this.#offer();
  }

  #offer(): void {
    if (!this.#halt.signal.aborted && this.#links.ready) this.#offers?.offer(this.roster.capacity);
  }

  #idOf(program: Program): number {
    const id = this.#candidates.get(program) ?? ++this.#candidateCount;
    this.#candidates.set(program, id);
    return id;
  }

  #serve(link: Link): void {
    const held = new Map<string, { errand: Errand; assignment: Assignment }>();
    const assignmentOf = (ticket: string) => held.get(ticket)?.assignment as Assignment;
    const { meter, loss } = this.context;
    let label = "";
    answerOver<RunMethods>(link, {
      join: (worker) => {
        label = worker.label;
        const refusal = this.roster.add(worker, link);
        if (this.roster.capacity > 0) this.#opening?.resolve();
        this.#offer();
        return refusal;
      },
      claim: (ticket) => {
        const errand = this.#halt.signal.aborted ? undefined : this.#offers?.claim(ticket);
        if (!errand) return undefined;
        held.set(ticket, { errand, assignment: new Assignment(errand.job, meter, this.#admit) });
        this.#offer();
        const { program, row, training } = errand.job;
        const byLoss = Boolean(training && loss);
        return { row, training, byLoss, candidate: this.#idOf(program), limits: this.roster.limits };
      },
      candidate: (ticket) => candidateOf(assignmentOf(ticket).job.program),
      call: (ticket, call) => assignmentOf(ticket).call(call),
      sent: (ticket, id, outcome) => assignmentOf(ticket).sent(id, outcome),
      report: (ticket, report) => {
        held.get(ticket)?.errand.resolve({ assignment: assignmentOf(ticket), report });
        held.delete(ticket);
      },
    });

    link.lost.addEventListener("abort", () => {
      for (const { assignment } of held.values()) assignment.abandon();
      if (held.size === 0 || this.#halt.signal.aborted) return;
      this.warn(`The worker ${label} was lost. Its rows go to others.`);
      // By then the roster has let the worker go.
      queueMicrotask(() => {
        for (const { errand } of held.values()) this.#retry(errand);
      });
    });
  }

  #retry(errand: Errand): void {
    const message = `${MOST_LOSSES} workers were lost while they ran one row. See their output for the reason, and run this again.`;
    if (++errand.losses < MOST_LOSSES) this.#queue(errand);
    else errand.reject(new KitError("worker_lost", message));
  }

  /** Between rounds nothing is needed of Redis or of the workers, so their absence then counts for nothing. */
  #watch(): void {
    const { connection, roster } = this;
    const { ready } = this.#links;
    const needed = this.#opening !== undefined || this.#errands.size > 0;
    const redis = needed && !ready ? this.#waitedMs.redis + HEARTBEAT_MS : 0;
    const worker = needed && ready && roster.capacity === 0 ? this.#waitedMs.worker + HEARTBEAT_MS : 0;
    this.#waitedMs = { redis, worker };

    const patience = this.#opening && roster.hasOutdated ? Math.min(REFUSAL_MS, connection.waitMs) : connection.waitMs;
    if (this.#opening && worker >= NOTICE_MS) roster.refuseStrangers();
    if (redis >= connection.waitMs) this.#fail(connection.gone());
    else if (worker >= patience) this.#fail(roster.vacancy(connection.address));
    else if (worker === NOTICE_MS)
      this.warn(`Waiting for a worker on Redis at ${connection.address}. Start one with kit worker.`);

    this.#links.announceRun();
    if (ready) void this.#offers?.audit().then(() => this.#offer());
  }

  #fail(error: unknown): void {
    this.#halt.abort(error);
    this.#opening?.reject(error);
    for (const errand of this.#errands) errand.reject(error);
  }

  /** Workers drop the rows that they still hold. */
  async close(): Promise<void> {
    this.context.signal?.removeEventListener("abort", this.#onAbort);
    this.#halt.abort();
    await this.#links.close(async () => this.#offers?.clear());
  }
}
