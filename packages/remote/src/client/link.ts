import { once, setMaxListeners } from "node:events";
import { InputError, KitError } from "@kit/core";
import { requireInteger, sleep, untilStopped } from "@kit/core/internal";
import type { WebSocket } from "ws";
import { CLOSE, DEFAULT_TIMEOUT_MS } from "../protocol/constants.js";
import { Peer } from "../protocol/peer.js";
import { openSessionResult, type SessionFacts } from "../protocol/server-methods.js";
import type { RemoteOptions } from "./connect-remote.js";
import { dial } from "./dial.js";

const LONGEST_DELAY_MS = 10_000;
/** How long the server gets to acknowledge a close. */
const FAREWELL_MS = 1000;

interface Line {
  socket: WebSocket;
  peer: Peer;
}

const isOutage = (error: unknown): error is KitError =>
  error instanceof KitError && ["remote_unreachable", "disconnected", "remote_timeout"].includes(error.code);

function requireKey(apiKey = process.env.KIT_API_KEY): string {
  if (!apiKey) throw new InputError("missing_key", "The server needs a key. Set KIT_API_KEY, or pass apiKey.");
  if (/^[!-~]+$/.test(apiKey)) return apiKey;
  throw new InputError("invalid_option", "The server's key holds a space or a character outside ASCII. Copy it again.");
}

/** The connection to a server, made again whenever work needs it and it is gone. */
export class Link {
  /** As of the latest connection. */
  facts!: SessionFacts;
  readonly #options;
  readonly #closing = new AbortController();
  #line?: Line;
  #connecting?: Promise<Line>;

  /** `equip` gives each new connection its methods. */
  constructor(
    readonly url: string,
    { apiKey, maxAttempts = 7, retryDelayMs = 500, timeoutMs = DEFAULT_TIMEOUT_MS, onEvent }: RemoteOptions,
    readonly equip: (peer: Peer) => void,
  ) {
    this.#options = {
      apiKey: requireKey(apiKey),
      retries: requireInteger("maxAttempts", maxAttempts) - 1,
      retryDelayMs: requireInteger("retryDelayMs", retryDelayMs, 0),
      timeoutMs: Math.min(requireInteger("timeoutMs", timeoutMs, 100), 3_600_000),
      onEvent,
    };
    setMaxListeners(0, this.#closing.signal);
  }

  /**
   * Runs `work`, and again after each drop, so it must be safe to repeat. It gives up when drops use up the retries
   * while `progress` stands still.
   */
  async run<T>(work: (peer: Peer) => Promise<T>, signal?: AbortSignal, progress = () => 0): Promise<T> {
    for (let drops = 0, reached = progress(); ; drops++) {
      // The connection is shared, so one caller's signal must not stop the connecting itself.
      const { peer, socket } = await untilStopped(() => this.#connected(), { signal });
      try {
        return await work(peer);
      } catch (error) {
        if (!isOutage(error)) throw error;
        // After a silence the connection may be dead without either side knowing.
        peer.end(error);
        socket.terminate();
        if (progress() > reached) [drops, reached] = [0, progress()];
        if (drops < this.#options.retries) continue;
        const code = error.code === "remote_timeout" ? error.code : "remote_unreachable";
        throw new KitError(code, `${this.url} keeps failing. ${error.message} Check the server.`, { cause: error });
      }
    }
  }

  async close(): Promise<void> {
    this.#closing.abort(new KitError("remote_closed", "The connection to the server was closed."));
    this.#line?.peer.end(this.#closing.signal.reason);
    await this.#connecting?.catch(() => {});
    const socket = this.#line?.socket;
    if (!socket || socket.readyState === socket.CLOSED) return;
    socket.close(CLOSE.done);
    await once(socket, "close", { signal: AbortSignal.timeout(FAREWELL_MS) }).catch(() => socket.terminate());
  }

  async #connected(): Promise<Line> {
    this.#closing.signal.throwIfAborted();
    if (!this.#connecting && this.#line?.peer.open) return this.#line;
    this.#connecting ??= this.#connect().finally(() => {
      this.#connecting = undefined;
    });
    return this.#connecting;
  }

  async #connect(): Promise<Line> {
    const { retries, retryDelayMs, onEvent } = this.#options;
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.#open();
      } catch (error) {
        if (!isOutage(error)) throw error;
        if (attempt >= retries) throw new KitError("remote_unreachable", error.message, { cause: error });
        const delayMs = Math.min(retryDelayMs * 2 ** attempt, LONGEST_DELAY_MS);
        onEvent?.({ type: "retry", message: error.message, delayMs });
        await sleep(delayMs, this.#closing.signal);
      }
    }
  }

  async #open(): Promise<Line> {
    const { apiKey, timeoutMs } = this.#options;
    const { signal } = this.#closing;
    const socket = await dial(this.url, { apiKey, timeoutMs, signal, sessionId: this.facts?.session_id });
    const peer = new Peer(socket, { timeoutMs });
    this.equip(peer);
    try {
      this.facts = await peer.call("open_session", { timeout_ms: timeoutMs }, openSessionResult, signal);
    } catch (error) {
      socket.terminate();
      throw error;
    }
    peer.largest = this.facts.max_message_bytes;
    peer.keepWithin(this.facts.timeout_ms);
    this.#line = { socket, peer };
    return this.#line;
  }
}
