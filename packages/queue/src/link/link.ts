import { setMaxListeners } from "node:events";
import { deserialize, serialize } from "node:v8";
import { KitError } from "@kit/core";

/** After this many heartbeats in a row at which the peer had no connection to Redis, its process is gone. */
const MOST_ABSENT = 4;
/** After this many without a word from a peer that Redis takes for connected, its machine is gone, or it hangs. */
const MOST_SILENT = 120;
/** Redis answers each piece of a large message, so a slow upload isn't mistaken for a dead socket. */
const PIECE_BYTES = 128 * 1024;

export interface Header {
  /** How many pieces the sender had sent before this. */
  sent: number;
  /** How many pieces the sender has received. */
  received: number;
  /** A `piece` is continued by the next one, up to the `last` of a message. `resend` says that pieces are missing. */
  kind: "piece" | "last" | "heartbeat" | "resend" | "close";
}

export class LinkLost extends KitError {
  constructor() {
    super("worker_lost", "A worker was lost. Run this again to resume.");
  }
}

/**
 * Carries messages between a run and a worker, in order and once each. Their inboxes keep the order and outlast dropped
 * connections. But Redis may restart empty, so each side keeps what it sent until the other side has counted it.
 */
export class Link {
  onMessage?: (message: unknown) => void;
  readonly #lost = new AbortController();
  readonly #unconfirmed: { sent: number; kind: Header["kind"]; bytes: Buffer }[] = [];
  readonly #pieces: Buffer[] = [];
  #sent = 0;
  #received = 0;
  #missing = false;
  #resending = false;
  #absent = 0;
  #silent = 0;

  constructor(readonly deliver: (header: Header, bytes: Buffer) => Promise<void>) {
    setMaxListeners(0, this.lost);
  }

  /** Fires with a `LinkLost` when either side closes, or the peer is gone. */
  get lost(): AbortSignal {
    return this.#lost.signal;
  }

  #post(kind: Header["kind"], sent = this.#sent, bytes: Buffer = Buffer.alloc(0)): Promise<void> {
    return this.deliver({ kind, sent, received: this.#received }, bytes);
  }

  /** V8's format carries dates, maps, sets, bytes and bigints as they are. */
  send(message: unknown): void {
    if (this.lost.aborted) return;
    const whole = serialize(message);
    for (let start = 0; start < whole.length; start += PIECE_BYTES) {
      const bytes = whole.subarray(start, start + PIECE_BYTES);
      const kind = start + PIECE_BYTES < whole.length ? "piece" : "last";
      this.#unconfirmed.push({ kind, sent: this.#sent, bytes });
      void this.#post(kind, this.#sent, bytes);
      this.#sent++;
    }
  }

  async #resend(): Promise<void> {
    this.#resending = true;
    await Promise.all(this.#unconfirmed.map(({ kind, sent, bytes }) => this.#post(kind, sent, bytes)));
    this.#resending = false;
  }

  receive({ kind, sent, received }: Header, bytes: Buffer): void {
    if (kind === "close") this.#lost.abort(new LinkLost());
    if (this.lost.aborted) return;
    this.#absent = 0;
    this.#silent = 0;
    while (this.#unconfirmed[0] && this.#unconfirmed[0].sent < received) this.#unconfirmed.shift();
    if (kind === "resend" && !this.#resending) void this.#resend();

    if (sent > this.#received && !this.#missing) {
      this.#missing = true;
      void this.#post("resend");
    } else if (sent === this.#received && bytes.length > 0) {
      this.#missing = false;
      this.#received++;
      this.#pieces.push(bytes);
      if (kind === "last") this.onMessage?.(deserialize(Buffer.concat(this.#pieces.splice(0))));
    }
  }

  /** `connected` says whether the peer has a connection to Redis. It is undefined while Redis is away. */
  heartbeat(connected: boolean | undefined): void {
    this.#absent = connected === false ? this.#absent + 1 : 0;
    this.#silent = connected === undefined ? 0 : this.#silent + 1;
    if (this.#absent >= MOST_ABSENT || this.#silent >= MOST_SILENT) void this.close();
    else if (connected !== undefined) void this.#post(this.#missing ? "resend" : "heartbeat");
  }

  async close(): Promise<void> {
    if (this.lost.aborted) return;
    this.#lost.abort(new LinkLost());
    await this.#post("close");
  }
}
