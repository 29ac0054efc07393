// 500 calls at once against a loopback server that allows 50 a second. Arguments choose clients by a part of their name.
import { fork } from "node:child_process";
import { once } from "node:events";
import { printTable } from "../table.js";
import { CLIENTS } from "./clients.js";

const CALLS = 500;
const chosen = process.argv.slice(2);
const rows = [];

for (const [client, create] of Object.entries(CLIENTS)) {
  if (chosen.length > 0 && !chosen.some((part) => client.includes(part))) continue;
  const server = fork(new URL("server.js", import.meta.url));
  const [port] = await once(server, "message");
  const ask = await create(`http://127.0.0.1:${port}/v1`);

  const start = performance.now();
  const results = await Promise.allSettled(Array.from({ length: CALLS }, (_item, index) => ask(`Question ${index}`)));
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  server.send("count");
  const [refusals] = await once(server, "message");
  server.disconnect();
  rows.push({
    client,
    [`finished of ${CALLS}`]: results.filter(({ status }) => status === "fulfilled").length,
    seconds,
    refusals,
  });
}
printTable(rows);
