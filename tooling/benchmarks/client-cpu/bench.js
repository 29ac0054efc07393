// The client's CPU time for one structured call, against a loopback server that answers at once.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { median, printTable } from "../table.js";
import { CLIENTS } from "./clients.js";

const ROUNDS = Number(process.argv[2] ?? 3);
const content = JSON.stringify({ queue: "billing", urgent: false, summary: "The customer paid twice." });
const reply = JSON.stringify({
  choices: [{ index: 0, message: { role: "assistant", content }, finish_reason: "stop" }],
  usage: { prompt_tokens: 100, completion_tokens: 20, total_tokens: 120 },
});

const server = createServer((request, response) => {
  request.resume().on("end", () => response.setHeader("content-type", "application/json").end(reply));
});
await once(server.listen(0, "127.0.0.1"), "listening");
const [script, baseUrl] = [
  fileURLToPath(new URL("measure.js", import.meta.url)),
  `http://127.0.0.1:${server.address().port}/v1`,
];

const times = Object.fromEntries(Object.keys(CLIENTS).map((client) => [client, []]));
for (let round = 0; round < ROUNDS; round++) {
  for (const client of Object.keys(CLIENTS)) {
    times[client].push(Number((await promisify(execFile)(process.execPath, [script, client, baseUrl])).stdout));
  }
}
server.close();

printTable(
  Object.entries(times).map(([client, each]) => ({
    client,
    "CPU per call (µs)": Math.round(median(each)),
    "ratio to the AI SDK": (median(each) / median(times["AI SDK"])).toFixed(2),
  })),
);
