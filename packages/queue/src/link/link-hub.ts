import { randomUUID } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import { isRecord, sleep } from "@kit/core/internal";
import { Connection } from "../redis/connection.js";
import { type Frame, Link } from "./link.js";

export const BEAT_MS = 500;
const GOODBYE_MS = 3000;

interface Listeners {
  /** A run's: a worker has opened a link. */
  onLink?(link: Link): void;
  /** A worker's: the run at this address is looking for workers. */
  onCall?(address: string): void;
  onBeat?(): void;
  /** Redis has gone, or is back. */
  onWarning(message: string): void;
}

function read(bytes: Buffer): Partial<Frame> | undefined {
  try {
    const frame: unknown = deserialize(bytes);
    return isRecord(frame) && typeof frame.from === "string" ? frame : undefined;
  } catch {
    return undefined;
  }
}

/** A process's links to others, over Redis's publish and subscribe. */
export class LinkHub {
  readonly address = randomUUID();
  readonly #inbox: Connection;
  readonly #links = new Map<string, Link>();
  /** A late copy of a closed link's first message must not open it again. */
  readonly #accepted = new Set<string>();
  #timer?: NodeJS.Timeout;
  #wasReady = true;

  constructor(
    readonly connection: Connection,
    readonly listeners: Listeners,
  ) {
    this.#inbox = new Connection(connection.url, connection.waitMs);
  }

  get ready(): boolean {
    return this.connection.ready && this.#inbox.ready;
  }

  /** Channels are not kept apart by database, as keys are. */
  #channel(address: string): string {
    return `kit:${this.connection.client.options.db}:${address}`;
  }

  async open(): Promise<void> {
    await this.connection.open();
    this.#inbox.client.on("messageBuffer", (_channel: Buffer, bytes: Buffer) => this.#receive(read(bytes)));
    const addresses = this.listeners.onCall ? [this.address, "workers"] : [this.address];
    await this.#inbox.use((redis) => redis.subscribe(...addresses.map((address) => this.#channel(address))));
    this.#timer = setInterval(() => this.#beat(), BEAT_MS);
  }

  async #publish(address: string, bytes: Buffer): Promise<number | undefined> {
    if (!this.ready) return undefined;
    this.connection.gather();
    return this.connection.client.publish(this.#channel(address), bytes).catch(() => undefined);
  }

  /** Asks every worker to open a link to this process. */
  callWorkers(): void {
    void this.#publish("workers", serialize({ from: this.address }));
  }

  linkTo(peer: string, id: string = randomUUID()): Link {
    const link = new Link({ link: id, from: this.address }, (bytes) => this.#publish(peer, bytes));
    this.#links.set(id, link);
    link.lost.addEventListener("abort", () => this.#links.delete(id));
    return link;
  }

  #receive(frame: Partial<Frame> | undefined): void {
    if (!frame?.from) return;
    const { link: id, from, index, closed } = frame;
    const { onCall, onLink } = this.listeners;
    if (id === undefined) return void onCall?.(from);

    const isNew = onLink && !this.#accepted.has(id);
    if (isNew && index === 0) {
      this.#accepted.add(id);
      onLink(this.linkTo(from, id));
    }
    const link = this.#links.get(id);
    if (link) link.receive(frame as Frame);
    else if (!isNew && !closed) void this.linkTo(from, id).close();
  }

  #beat(): void {
    const { ready, listeners, connection } = this;
    if (ready !== this.#wasReady)
      listeners.onWarning(`Redis at ${connection.address} ${ready ? "is back" : "has gone. Waiting for it"}.`);
    this.#wasReady = ready;
    for (const link of this.#links.values()) void link.beat();
    listeners.onBeat?.();
  }

  /** Closes the links, then the connections, after `lastWords`. A server that doesn't answer can't hold it up. */
  async close(lastWords?: () => Promise<unknown>): Promise<void> {
    clearInterval(this.#timer);
    this.#inbox.client.removeAllListeners("messageBuffer");
    const goodbyes = [...this.#links.values()].map((link) => link.close());
    const patience = new AbortController();
    if (this.ready) {
      await Promise.race([Promise.allSettled([...goodbyes, lastWords?.()]), sleep(GOODBYE_MS, patience.signal)]);
    }
    patience.abort();
    this.#inbox.close();
    this.connection.close();
  }
}
