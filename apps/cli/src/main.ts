import { existsSync } from "node:fs";
import { CommanderError } from "commander";
import { createCommandLine } from "./command-line.js";
import { printable } from "./terminal/format.js";
import { GateFailed } from "./terminal/gate-failed.js";
import { Interrupted } from "./terminal/interrupted.js";
import { labelled } from "./terminal/paint.js";

const WRONG_USAGE = 2;

async function report(error: unknown): Promise<number> {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
  if (error instanceof GateFailed) return error.exitStatus;
  const [{ InputError, KitError }, { messageOf }] = await Promise.all([
    import("@kit/core"),
    import("@kit/core/internal"),
  ]);
  const message = printable(messageOf(error).replace(/\s*\n\s*/g, " "));
  const hint = error instanceof KitError ? "" : " (set KIT_DEBUG=1 for the stack trace)";
  console.error(process.env.KIT_DEBUG ? error : labelled("red", "error:", message + hint));
  return error instanceof InputError ? WRONG_USAGE : 1;
}

/** Output is dropped once its reader has left, as `head` does. The work goes on, since it may have been paid for. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE" && error.code !== "EIO") throw error;
}

/** Runs the `kit` command, and returns its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  for (const stream of [process.stdout, process.stderr]) {
    if (!stream.listeners("error").includes(ignoreClosedPipe)) stream.on("error", ignoreClosedPipe);
  }
  const interruption = new AbortController();
  const stopListening = () => process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
  function interrupt(name: NodeJS.Signals) {
    // Once only, so that a second Ctrl-C ends the process at once.
    stopListening();
    interruption.abort(new Interrupted(name));
  }
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  try {
    if (existsSync(".env")) process.loadEnvFile();
    await createCommandLine(interruption.signal).parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    return interruption.signal.aborted ? (interruption.signal.reason as Interrupted).exitStatus : report(error);
  } finally {
    stopListening();
  }
}
