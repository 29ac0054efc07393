import { InputError } from "@kit/core";
import { requireInteger } from "@kit/core/internal";
import { type Model, specOf } from "@kit/models";
import { DEFAULT_TIMEOUT_MS } from "../protocol/constants.js";
import type { ApiKey } from "./access/keyring.js";
import type { RunPages } from "./pages/answer-page.js";

export interface ServeOptions {
  /** The only models that clients can use. The first is their default. */
  models: readonly Model[];
  /** Who may connect. At least one. */
  keys: readonly ApiKey[];
  /** Default `127.0.0.1`. */
  host?: string;
  /** Default 7480. With 0, any free port. */
  port?: number;
  /** Further origins that browsers may come from, such as that of a proxy in front. The server's own always may. */
  origins?: readonly string[];
  /** Keeps what capped keys have spent. Without it, the count starts again with the server. */
  spendingFile?: string;
  /** Shows the runs in the folders inside `dir`. For `pages`, pass the module `@kit/report/pages`. */
  runs?: { dir: string; pages: RunPages };
  /** For each key. Default 256. */
  maxSessions?: number;
  /** Default 8 MiB. */
  maxMessageBytes?: number;
  /** For each session. A faster client is slowed down, and loses nothing. Default 2,000. */
  messagesPerSecond?: number;
  /** How long a client may be silent when it owes an answer, and how long a dropped session is kept. Default 30,000. */
  timeoutMs?: number;
  /** Gets a line when a session opens or ends, or something is refused or fails. No line holds a key. */
  log?: (line: string) => void;
}

function originOf(given: string): string {
  const origin = URL.canParse(given) ? new URL(given).origin : "null";
  if (origin !== "null") return origin;
  throw new InputError("invalid_option", `"${given}" is no origin. Write it like https://kit.example.com.`);
}

/** One model may be offered with several settings. The second of a name is `provider:id#2`, and so on. */
function byName(models: readonly Model[]): Map<string, Model> {
  const named = new Map<string, Model>();
  for (const model of new Set(models)) {
    let name = specOf(model);
    for (let copy = 2; named.has(name); copy++) name = `${specOf(model)}#${copy}`;
    named.set(name, model);
  }
  return named;
}

/** Checks the options, and fills in their defaults. */
export function settle(options: ServeOptions) {
  const { models, host = "127.0.0.1", port = 7480, origins = [], runs, log = () => {} } = options;
  const { maxSessions = 256, maxMessageBytes = 8 * 2 ** 20, messagesPerSecond = 2000 } = options;
  if (!models?.length) throw new InputError("no_model", "The server needs at least one model.");
  if (requireInteger("port", port, 0) > 65_535) throw new InputError("invalid_option", "The highest port is 65535.");
  // An empty host would mean every address.
  if (!host) throw new InputError("invalid_option", "The host is empty. Leave it out, or name an address.");
  return {
    models: byName(models),
    host,
    port,
    origins: origins.map(originOf),
    runs,
    log,
    maxSessions: requireInteger("maxSessions", maxSessions),
    // ws keeps the limit in 32 bits.
    maxMessageBytes: Math.min(requireInteger("maxMessageBytes", maxMessageBytes, 1024), 2 ** 28),
    messagesPerSecond: requireInteger("messagesPerSecond", messagesPerSecond),
    timeoutMs: Math.min(requireInteger("timeoutMs", options.timeoutMs ?? DEFAULT_TIMEOUT_MS, 100), 3_600_000),
  };
}

export type Settings = ReturnType<typeof settle>;
