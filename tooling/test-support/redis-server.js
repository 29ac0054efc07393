import { onTestFinished } from "vitest";
import { startRedis } from "./start-redis.js";

/** A Redis of the test's own, ended with it. */
export async function redisServer(options = {}) {
  const server = await startRedis(options);
  onTestFinished(server.close);
  /** The keys of the BullMQ jobs that exist, in any state. */
  const jobs = () => server.command("keys", "kit:rows-*:????????-????-*").filter((key) => !key.endsWith(":lock"));
  /** The keys of the streams in which runs and workers get their messages. */
  const inboxes = () => server.command("keys", "kit:inbox:*");
  return { ...server, jobs, inboxes };
}
