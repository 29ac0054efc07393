import { randomUUID } from "node:crypto";
import type { KitError } from "@kit/core";
import { untilStopped } from "@kit/core/internal";
import { Connection } from "../redis/connection.js";
import { watchEviction } from "../redis/watch-eviction.js";
import { Inbox } from "./inbox.js";
import { type Header, Link } from "./link.js";

export const HEARTBEAT_MS = 500;
const GOODBYE_MS = 3000;

interface Listeners {
  /** In a run: a worker has opened a link. */
  onLink?(link: Link): void;
  /** In a worker: the run at this address is looking for workers. */
  onRun?(address: string): void;
  onHeartbeat?(): void;
  /** Redis refused the login or a command. This is called again for as long as it does. */
  onRefusal(error: KitError): void;
  onWarning(message: string): void;
}

/**
 * A process's links to others. Messages arrive in its inbox. It also subscribes to a channel on which nothing is sent:
 * Redis ends the subscription when the process dies, but not when it is busy, so others can tell the two apart.
 */
export class LinkHub {
  readonly address = randomUUID();
  readonly #subscriber: Connection;
  readonly #connections: Connection[];
  readonly #inbox: Inbox;
  readonly #links = new Map<string, { link: Link; peer: string }>();
  /** A late message must not open a closed link again. */
  readonly #accepted = new Set<string>();
  #timer?: NodeJS.Timeout;
  #wasReady = true;
  #checkingPeers = false;

  constructor(
    readonly connection: Connection,
    readonly listeners: Listeners,
  ) {
    const reader = new Connection(connection.url, connection.waitMs);
    this.#subscriber = new Connection(connection.url, connection.waitMs);
    this.#connections = [connection, reader, this.#subscriber];
    this.#inbox = new Inbox(this.address, connection, reader, this.#onError);
  }

  get ready(): boolean {
    return this.#connections.every(({ ready }) => ready);
  }

  readonly #onError = (error: unknown): void => {
    const refusal = this.connection.refusal(error);
    if (refusal) this.listeners.onRefusal(refusal);
  };

  /** Channels are not kept apart by database, as keys are. */
  #channel(name: string): string {
    return `kit:${this.connection.client.options.db}:${name}`;
  }

  async open(): Promise<void> {
    await Promise.all(this.#connections.map((connection) => connection.open()));
    this.#inbox.renew();
    await this.connection.use(() => watchEviction(this.connection, this.listeners.onWarning));
    const { onRun } = this.listeners;
    const channels = onRun ? [this.address, "runs"] : [this.address];
    this.#subscriber.client.on("message", (_channel, address) => onRun?.(address));
    await this.#subscriber.use((redis) => redis.subscribe(...channels.map((name) => this.#channel(name))));
    void this.#inbox.read((header, bytes) => {
      try {
        this.#receive(JSON.parse(header), bytes);
      } catch {
        // An item that can't be decoded must not hold up those behind it.
      }
    });
    this.#timer = setInterval(() => this.#heartbeat(), HEARTBEAT_MS);
  }

  /** Asks every worker to open a link to this run. A worker may miss it, so the run repeats it. */
  announceRun(): void {
    if (this.ready) this.connection.client.publish(this.#channel("runs"), this.address).catch(this.#onError);
  }

  linkTo(peer: string, id: string = randomUUID()): Link {
    const from = this.address;
    const link = new Link((header, bytes) => this.#inbox.sendTo(peer, JSON.stringify({ id, from, ...header }), bytes));
    this.#links.set(id, { link, peer });
    link.lost.addEventListener("abort", () => this.#links.delete(id));
    return link;
  }

  #receive({ id, from, ...header }: Header & { id: string; from: string }, bytes: Buffer): void {
    if (this.listeners.onLink && !this.#accepted.has(id)) {
      this.#accepted.add(id);
      this.listeners.onLink(this.linkTo(from, id));
    }
    const known = this.#links.get(id);
    if (known) known.link.receive(header, bytes);
    else if (header.kind !== "close") void this.linkTo(from, id).close();
  }

  /** One check runs at a time, so that answers which a frozen server held back don't count as several heartbeats. */
  async #checkPeers(): Promise<void> {
    this.#checkingPeers = true;
    this.#inbox.renew();
    const checks = [...this.#links.values()].map(async ({ link, peer }) => {
      const [, subscribers] = await this.connection.client.pubsub("NUMSUB", this.#channel(peer));
      link.heartbeat(subscribers !== 0);
    });
    await Promise.all(checks).catch(this.#onError);
    this.#checkingPeers = false;
  }

  #heartbeat(): void {
    const { ready, listeners, connection } = this;
    if (ready !== this.#wasReady)
      listeners.onWarning(`Redis at ${connection.address} ${ready ? "is back" : "has gone. Waiting for it"}.`);
    this.#wasReady = ready;
    for (const { loginError } of this.#connections) if (loginError) listeners.onRefusal(loginError);
    if (!ready) for (const { link } of this.#links.values()) link.heartbeat(undefined);
    else if (!this.#checkingPeers) void this.#checkPeers();
    listeners.onHeartbeat?.();
  }

  /** Closes the links, waits for `cleanUp`, and disconnects. A server that doesn't answer can't hold it up. */
  async close(cleanUp?: () => Promise<unknown>): Promise<void> {
    clearInterval(this.#timer);
    this.#subscriber.client.removeAllListeners("message");
    const goodbyes = [this.#inbox.close(), ...[...this.#links.values()].map(({ link }) => link.close())];
    const finish = () => Promise.allSettled([...goodbyes, cleanUp?.()]);
    const timeoutMs = GOODBYE_MS - this.connection.awayMs;
    if (timeoutMs > 0) await untilStopped(finish, { timeoutMs }).catch(() => {});
    for (const connection of this.#connections) connection.close();
  }
}
