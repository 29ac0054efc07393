import { once } from "node:events";
import { serve } from "@kit/remote/server";
import * as pages from "@kit/report/pages";
import { createSession } from "../../task/session.js";
import { createDisplay } from "../../terminal/display.js";
import type { ServeFlags } from "./flags.js";
import { readKeys } from "./read-keys.js";

const LOOPBACK = /^ws:\/\/(127\.|\[::1\])/;

/** Serves until it is interrupted. Standard output gets the address alone, for scripts. */
export async function serveCommand(flags: ServeFlags, signal: AbortSignal): Promise<void> {
  const display = createDisplay();
  const session = createSession(display, signal);
  const keys = await readKeys(flags.keys, { calls: flags.maxCalls, usd: flags.maxCost });
  const server = await serve({
    keys,
    models: await Promise.all((flags.model ?? [undefined]).map((spec) => session.model(spec))),
    host: flags.host,
    port: flags.port,
    origins: flags.origin,
    spendingFile: flags.spending,
    runs: { dir: flags.runs, pages },
    maxSessions: flags.maxSessions,
    messagesPerSecond: flags.maxRate,
    maxMessageBytes: flags.maxMessageMb && flags.maxMessageMb * 2 ** 20,
    log: (line) => display.line(`${new Date().toISOString()} ${line}`),
  });

  display.line(
    `The runs in ${flags.runs} are shown at ${server.url.replace("ws", "http")}. Give --remote this address:`,
  );
  console.log(server.url);
  if (!LOOPBACK.test(server.url)) {
    display.warn("Other machines can reach this address, and nothing is encrypted. Put a proxy with TLS in front.");
  }
  if (!signal.aborted) await once(signal, "abort");
  await server.close();
  signal.throwIfAborted();
}
