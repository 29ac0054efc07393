import type { Usage } from "@kit/models";
import type { OptimizeOptions } from "@kit/trainer";

export interface RemoteOptions {
  /** The server's key. Default: `KIT_API_KEY`. */
  apiKey?: string;
  /** How often a connection is tried, at first and after each drop. Default 7. */
  maxAttempts?: number;
  /** The wait before the second attempt. It doubles each time, up to ten seconds. Default 500. */
  retryDelayMs?: number;
  /** How long a call may go without its answer or a heartbeat. Default 30,000. */
  timeoutMs?: number;
  onEvent?: (event: RemoteEvent) => void;
  /** Stops the first connection from being made. Afterwards, use `close`. */
  signal?: AbortSignal;
}

export type RemoteEvent =
  /** There is no connection, and another attempt follows. */
  | { type: "retry"; message: string; delayMs: number }
  /** Feedback passed from a step to an earlier one, or to a parameter, which goes by its role. */
  | { type: "feedback"; from: string; to: string }
  /** What this session has used of a model so far. `usd` is null when the price is unknown. */
  | { type: "usage"; model: string; usage: Usage & { calls: number; usd: number | null } };

/** A connection to a training server, for the `remote` option of `backward` and `optimize`. */
export interface Remote extends NonNullable<OptimizeOptions["remote"]> {
  /** It changes when the server was restarted. */
  readonly sessionId: string;
  /** The server's models, as `provider:id`, with `#2` for a second of one name. The first is the default. */
  readonly models: readonly string[];
  /** Rejects what is pending, and has the server free the session. Until then, the connection keeps the process alive. */
  close(): Promise<void>;
}

/** Connects to a server of `kit serve`, at a `ws:` or `wss:` URL. A connection that drops is made again. */
export async function connectRemote(url: string, options: RemoteOptions = {}): Promise<Remote> {
  return (await import("./open-remote.js")).openRemote(url, options);
}
