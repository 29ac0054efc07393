import { redisServer } from "@kit/test-support";
import { onTestFinished } from "vitest";
import { queueExecutor, startWorker } from "../src/index.js";
import { relayTo } from "./relay.js";

/**
 * A real Redis, with ways to start workers in this process and to reach them. `warnings` are the runs'. With `relayed`, all
 * of them connect through `network`, which a test can break.
 */
export async function cluster(options) {
  const redis = await redisServer(options);
  const network = options?.relayed ? await relayTo(redis) : undefined;
  const { url } = network ?? redis;
  const warnings = [];
  async function worker(task, settings) {
    const heard = [];
    const onWarning = (message) => heard.push(message);
    const started = await startWorker(url, { version: "1", ...task }, { cache: false, onWarning, ...settings });
    onTestFinished(started.close);
    return { ...started, warnings: heard };
  }
  const executor = (settings) =>
    queueExecutor(url, { version: "1", onWarning: (message) => warnings.push(message), ...settings });
  return { redis, network, warnings, worker, executor };
}

/** A promise that stays pending until `open` is called. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { opened, open };
}
