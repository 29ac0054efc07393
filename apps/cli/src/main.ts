import { existsSync } from "node:fs";
import { CommanderError } from "commander";
import { createCommandLine } from "./command-line.js";
import { printable } from "./terminal/format.js";
import { paint } from "./terminal/paint.js";

const WRONG_USAGE = 2;
const INTERRUPTED = 130;

async function report(error: unknown): Promise<number> {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
  const [{ InputError, KitError }, { messageOf }] = await Promise.all([
    import("@kit/core"),
    import("@kit/core/internal"),
  ]);
  const message = printable(messageOf(error).replace(/\s*\n\s*/g, " "));
  const hint = error instanceof KitError ? "" : " (set KIT_DEBUG=1 for the stack trace)";
  console.error(process.env.KIT_DEBUG ? error : `${paint("red", "error:")} ${message}${hint}`);
  return error instanceof InputError ? WRONG_USAGE : 1;
}

/** Runs the `kit` command, and returns its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  const interruption = new AbortController();
  // Once only, so that a second Ctrl-C ends the process at once.
  const interrupt = () => interruption.abort();
  process.once("SIGINT", interrupt);
  try {
    if (existsSync(".env")) process.loadEnvFile();
    await createCommandLine(interruption.signal).parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    return interruption.signal.aborted ? INTERRUPTED : report(error);
  } finally {
    process.off("SIGINT", interrupt);
  }
}
