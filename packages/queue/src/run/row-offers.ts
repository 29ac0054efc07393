import { Queue } from "bullmq";
import { BULLMQ_OPTIONS, type Ticket } from "../protocol/run-methods.js";
import type { Connection } from "../redis/connection.js";

const JOB_OPTIONS = { removeOnComplete: true, removeOnFail: true };

/** Offers things to workers through a BullMQ queue, a few at a time, so that runs which share workers take turns. */
export class RowOffers<T> {
  readonly #queue: Queue<Ticket>;
  #backlog = new Set<T>();
  readonly #offered = new Map<string, T>();
  #missing = new Set<string>();
  #auditing = false;
  #count = 0;

  constructor(
    readonly connection: Connection,
    name: string,
    readonly run: string,
    readonly onError: (error: unknown) => void,
  ) {
    const options = { ...BULLMQ_OPTIONS, connection: connection.client, streams: { events: { maxLen: 100 } } };
    // An error also rejects the command that met it.
    this.#queue = new Queue<Ticket>(name, options).on("error", () => {});
  }

  add(item: T): void {
    this.#backlog.add(item);
  }

  /** Whether it was still unclaimed. */
  withdraw(item: T): boolean {
    for (const [id, offered] of this.#offered) if (offered === item) return this.#offered.delete(id);
    return this.#backlog.delete(item);
  }

  /** Only the first claim of a ticket that is still current gets anything. */
  claim(id: string): T | undefined {
    const item = this.#offered.get(id);
    this.#offered.delete(id);
    return item;
  }

  /** Brings the number of unclaimed tickets up to `most`. */
  offer(most: number): void {
    const jobs = [];
    for (const item of this.#backlog) {
      if (this.#offered.size >= most) break;
      const jobId = `${this.run}-${++this.#count}`;
      this.#backlog.delete(item);
      this.#offered.set(jobId, item);
      jobs.push({ name: "row", data: { run: this.run }, opts: { ...JOB_OPTIONS, jobId } });
    }
    if (jobs.length === 0) return;
    this.connection.gather();
    this.#queue.addBulk(jobs).catch((error: unknown) => this.#refused(error));
  }

  /** Tickets that went down with a connection are found by the audit. */
  #refused(error: unknown): void {
    const refusal = this.connection.refusal(error);
    if (refusal) this.onError(refusal);
  }

  /** Takes back tickets that twice in a row were neither queued nor claimed: Redis lost them, or their worker died. */
  async audit(): Promise<void> {
    if (this.#auditing || this.#offered.size === 0) return;
    this.#auditing = true;
    const ids = [...this.#offered.keys()];
    const queued = new Set(await this.#queue.getRanges(["waiting"], 0, -1).catch(() => ids));
    const missing = ids.filter((id) => !queued.has(id));
    const lost = missing.filter((id) => this.#missing.has(id)).flatMap((id) => this.claim(id) ?? []);
    if (lost.length > 0) this.#backlog = new Set([...lost, ...this.#backlog]);
    this.#missing = new Set(missing);
    this.#auditing = false;
  }

  /** Removes the run's jobs, even those that a dead worker has locked. */
  async clear(): Promise<void> {
    const queue = this.#queue;
    const ids = await queue.getRanges(["waiting", "active"], 0, -1);
    const remove = (id: string) =>
      Promise.all([this.connection.client.del(`${queue.toKey(id)}:lock`), queue.remove(id)]);
    await Promise.all(ids.filter((id) => id.startsWith(this.run)).map(remove));
    await queue.close();
  }
}
