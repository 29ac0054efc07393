import { KitError } from "@kit/core";
import { messageOf, onAbort } from "@kit/core/internal";
import { Redis, type RedisOptions } from "ioredis";
import { readUrl } from "./read-url.js";

export const DEFAULT_WAIT_MS = 20_000;
/** A socket that brings nothing for this long, not even the answer to a ping, is replaced. */
export const SILENCE_MS = 2000;
const CONNECT_MS = 5000;
const RECONNECT_MS = 200;
/** Time is counted in checks, so that a stall of this process isn't blamed on the server. */
const CHECK_MS = 250;
/** This is long enough to reconnect once. */
const BRIEF_MS = 300;

const isLoginError = (error: unknown) => /^(NOAUTH|WRONGPASS)/.test(messageOf(error));

/** BullMQ's workers wait for jobs on a copy of the client. */
class Client extends Redis {
  override duplicate(options?: Partial<RedisOptions>): Redis {
    // BullMQ gives up for good on a lazy copy whose first attempt to connect fails. When it closes a copy, it stops
    // listening for errors, which ioredis would then print.
    return super.duplicate({ ...options, lazyConnect: false }).on("error", () => {});
  }
}

/** A Redis client that notices a dead socket, comes back after a restart, and keeps the password out of its errors. */
export class Connection {
  readonly client: Redis;
  /** The host and port, for messages. */
  readonly address: string;
  /** How long it has been since the server last answered. */
  awayMs = 0;
  /** Set for as long as the server refuses the login. */
  loginError?: KitError;
  readonly #waiting = new Set<(error: unknown) => void>();
  #opening?: Promise<void>;
  #opened = false;
  #checks?: NodeJS.Timeout;
  #bytesRead = 0;
  #silentMs = 0;

  constructor(
    readonly url: string,
    /** How long the server may be away before `use` fails. */
    readonly waitMs = DEFAULT_WAIT_MS,
  ) {
    const { options, address } = readUrl(url);
    this.address = address;
    this.client = new Client({
      ...options,
      protocol: 2,
      lazyConnect: true,
      connectTimeout: CONNECT_MS,
      disconnectTimeout: 0,
      maxRetriesPerRequest: null,
      retryStrategy: () => (this.#opened ? RECONNECT_MS : null),
    });
    // Other errors mean that the server is away, which whoever waits for it reports.
    this.client.on("error", (error) => {
      if (isLoginError(error)) this.loginError = this.#failure(error);
    });
    this.client.on("connect", () => {
      this.#silentMs = 0;
    });
    this.client.on("ready", () => {
      this.awayMs = 0;
      this.loginError = undefined;
    });
  }

  get ready(): boolean {
    return this.client.status === "ready";
  }

  /** It has no `cause`, since the client's errors carry their command's arguments. */
  #error(code: string, before: string, error: unknown, advice: string): KitError {
    const { password } = this.client.options;
    const reason = messageOf(error) || String((error as { code?: string }).code);
    const safe = (password ? reason.replaceAll(password, "***") : reason).replace(/\.$/, "");
    return new KitError(code, `${before} (${safe}). ${advice}`);
  }

  #failure(error: unknown): KitError {
    const refused = `Redis at ${this.address} refused`;
    return isLoginError(error)
      ? this.#error("redis_unauthorized", `${refused} the login`, error, "Check the URL's password.")
      : this.#error("redis_failed", `${refused} a command`, error, "Check the server.");
  }

  /** kit's error for a command that the server refused. A lost connection, or a server that is still loading, gives none. */
  refusal(error: unknown): KitError | undefined {
    const refused = error instanceof Error && error.name === "ReplyError" && !error.message.startsWith("LOADING");
    return refused ? this.#failure(error) : undefined;
  }

  /** The error for a server that has been waited for in vain. */
  gone(waitedMs = this.waitMs): KitError {
    const message = `Redis at ${this.address} has not answered for ${waitedMs / 1000} s. Start it, and run this again.`;
    return this.loginError ?? new KitError("redis_unreachable", message);
  }

  get #overdue(): boolean {
    return !this.ready && this.awayMs >= this.waitMs;
  }

  /** A frozen server and a broken network both leave the socket open, so only its silence gives them away. */
  #check(): void {
    const { stream, status } = this.client;
    const bytesRead = stream?.bytesRead ?? 0;
    const heard = bytesRead > 0 && bytesRead !== this.#bytesRead;
    this.#bytesRead = bytesRead;
    this.#silentMs = heard ? 0 : this.#silentMs + CHECK_MS;
    this.awayMs = heard && this.ready ? 0 : this.awayMs + CHECK_MS;

    if (this.ready && this.#silentMs === CHECK_MS) this.client.ping().catch(() => {});
    const hasSocket = this.ready || (this.#opened && status === "connect");
    if (hasSocket && this.#silentMs >= SILENCE_MS) stream.destroy();
    if (this.#overdue) for (const reject of this.#waiting) reject(this.gone());
  }

  async #connect(): Promise<void> {
    const { client, address } = this;
    const errors: unknown[] = [];
    const note = (error: unknown) => errors.push(error);
    const timer = setTimeout(() => note(new Error("no answer")) && client.disconnect(), CONNECT_MS);
    this.#checks = setInterval(() => this.#check(), CHECK_MS);
    client.on("error", note);
    await client.connect().catch(note);
    client.off("error", note);
    clearTimeout(timer);
    this.#opened = errors.length === 0;
    if (this.#opened) return;

    clearInterval(this.#checks);
    client.disconnect();
    this.#opening = undefined;
    throw isLoginError(errors[0])
      ? this.#failure(errors[0])
      : this.#error("redis_unreachable", `Can't use Redis at ${address}`, errors[0], "Start it, or correct the URL.");
  }

  /** A server that isn't there at first is an error at once, since the URL is probably wrong. */
  open(): Promise<void> {
    this.#opening ??= this.#connect();
    return this.#opening;
  }

  /** Makes the commands of this turn of the event loop leave in one write. Writes are most of their cost. */
  gather(): void {
    const { stream } = this.client;
    if (!this.ready || stream.writableCorked) return;
    stream.cork();
    setImmediate(() => stream.uncork());
  }

  /** Runs commands. It waits out a restart. Once the server has been away for `waitMs`, it fails at once. */
  use<T>(commands: (client: Redis) => Promise<T>, signal?: AbortSignal): Promise<T> {
    let stopWaiting = () => {};
    return new Promise<T>((resolve, reject) => {
      signal?.throwIfAborted();
      if (this.#opened && this.#overdue) throw this.gone();
      const stopListening = onAbort(signal, reject);
      this.#waiting.add(reject);
      stopWaiting = () => {
        stopListening();
        this.#waiting.delete(reject);
      };
      this.open().then(() => {
        this.gather();
        commands(this.client).then(resolve, (error: unknown) => reject(this.#failure(error)));
      }, reject);
    }).finally(() => stopWaiting());
  }

  /** For writes that a paid reply waits for. After a moment it stops waiting, and fails only if the connection is down. */
  useBriefly(commands: (client: Redis) => Promise<unknown>): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    return new Promise<void>((resolve, reject) => {
      timer = setTimeout(() => (this.ready ? resolve() : reject(this.gone(BRIEF_MS))), BRIEF_MS);
      this.use(commands).then(() => resolve(), reject);
    }).finally(() => clearTimeout(timer));
  }

  close(): void {
    this.#opened = false;
    clearInterval(this.#checks);
    this.client.disconnect();
    const closed = new KitError("redis_unreachable", `The connection to Redis at ${this.address} was closed.`);
    for (const reject of this.#waiting) reject(closed);
  }
}
