// Runs one client in a process of its own, and prints its CPU time for each call in microseconds.
import assert from "node:assert/strict";
import { CLIENTS } from "./clients.js";

const [WARM_UP, CALLS, CONCURRENCY] = [2000, 2000, 16];
const [client, baseUrl] = process.argv.slice(2);
const ask = await CLIENTS[client](baseUrl);

async function run(calls) {
  let next = 0;
  const work = async () => {
    while (next < calls) assert.equal((await ask(`I was charged twice for order ${next++}.`)).queue, "billing");
  };
  await Promise.all(Array.from({ length: CONCURRENCY }, work));
}

await run(WARM_UP);
const before = process.cpuUsage();
await run(CALLS);
const { user, system } = process.cpuUsage(before);
console.log((user + system) / CALLS);
