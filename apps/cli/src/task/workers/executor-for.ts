import type { Executor } from "@kit/trainer";
import type { Session } from "../session.js";
import { taskVersion, type VersionFlags } from "./task-version.js";

/** The workers of `--redis`, if it was given. Only then are BullMQ and its client loaded. */
export async function executorFor(
  path: string,
  flags: VersionFlags,
  metricName: string,
  { display }: Session,
): Promise<Executor | undefined> {
  if (flags.redis === undefined) return undefined;
  const { queueExecutor } = await import("@kit/queue");
  return queueExecutor(flags.redis, { ...(await taskVersion(path, flags, metricName)), onWarning: display.warn });
}
