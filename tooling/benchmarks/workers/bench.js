// The throughput of `kit eval --redis` on one worker and on four, each a process, with a real Redis and a simulated model.
// It also measures four workers before and after Redis drops their connections or restarts.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { startRedis } from "@kit/test-support/start-redis";
import { chatServer } from "../chat-server.js";
import { median, printTable } from "../table.js";

const KIT = fileURLToPath(new URL("../../../apps/cli/bin/kit.js", import.meta.url));
const TASK = ["rows.csv", "--target", "queue", "--model", "openai:gpt-4.1-mini"];
const [ROWS_PER_WORKER, CONCURRENCY, REPLY_MS, ROUNDS] = [240, 8, 200, 3];
const FLEETS = [1, 4];
/** An outage begins this long after the first call. Speed is measured in the window before it and in two after it. */
const OUTAGE_AT_MS = 2500;
const WINDOW_MS = 2000;
const OUTAGES = {
  "Subscribers dropped": () => redis.dropClients(["pubsub"]),
  "All connections dropped": () => redis.dropClients(),
  "Restarted, empty": () => redis.stop().then(() => redis.start()),
};

let arrivals = [];
const server = await chatServer(() => arrivals.push(performance.now()) && '{"queue":"bug"}', REPLY_MS);
const redis = await startRedis();
const cwd = mkdtempSync(join(tmpdir(), "kit-workers-"));
const env = { ...process.env, OPENAI_BASE_URL: server.baseUrl, OPENAI_API_KEY: "sk-bench", KIT_CACHE: "" };
const workers = [];

// Each fleet has a database of its own.
const flagsOf = (fleet) => [...TASK, "--redis", `${redis.url}/${fleet}`];

// No text comes twice, so the workers' cache is read and written and never helps.
let written = 0;
function writeRows(count) {
  const lines = Array.from({ length: count }, () => `ticket ${++written},${written % 2 ? "bug" : "billing"}`);
  writeFileSync(join(cwd, "rows.csv"), ["text,queue", ...lines].join("\n"));
}

function startWorker(fleet) {
  const worker = spawn(process.execPath, [KIT, "worker", ...flagsOf(fleet), "--concurrency", CONCURRENCY], {
    cwd,
    env,
  });
  workers.push({ worker, ended: once(worker, "exit") });
  return new Promise((resolve, reject) => {
    let said = "";
    worker.stderr.on("data", (text) => {
      said += text;
      if (said.includes("Ready")) resolve();
    });
    worker.on("exit", () => reject(new Error(said)));
  });
}

async function measure(fleet, rows) {
  writeRows(rows);
  arrivals = [];
  const started = performance.now();
  const { stdout } = await promisify(execFile)(process.execPath, [KIT, "eval", ...flagsOf(fleet), "--json"], {
    cwd,
    env,
  });
  const wholeMs = performance.now() - started;
  if (JSON.parse(stdout).score !== 0.5 || arrivals.length !== rows) throw new Error(`A wrong result: ${stdout}`);
  return { perSecond: (1000 * rows) / (arrivals.at(-1) + REPLY_MS - arrivals[0]), wholeMs };
}

async function measureOutage(fleet, outage) {
  // There are enough rows to keep the workers busy until the last window has ended.
  const rows = Math.ceil(((OUTAGE_AT_MS + 2.5 * WINDOW_MS) / REPLY_MS) * fleet * CONCURRENCY);
  const running = measure(fleet, rows);
  while (arrivals.length === 0) await Promise.race([running, sleep(10)]);
  await sleep(OUTAGE_AT_MS);
  const began = performance.now();
  await outage();
  await running;
  const perSecond = (from) => (1000 * arrivals.filter((at) => at >= from && at < from + WINDOW_MS).length) / WINDOW_MS;
  return {
    "Rows a second before": perSecond(began - WINDOW_MS).toFixed(1),
    "In the first 2 s": perSecond(began).toFixed(1),
    "In the next 2 s": perSecond(began + WINDOW_MS).toFixed(1),
  };
}

try {
  writeRows(ROWS_PER_WORKER);
  await Promise.all(FLEETS.flatMap((fleet) => Array.from({ length: fleet }, () => startWorker(fleet))));
  // A first, short pass warms the workers up.
  for (const fleet of FLEETS) await measure(fleet, 4 * fleet * CONCURRENCY);
  const results = FLEETS.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [place, fleet] of FLEETS.entries()) results[place].push(await measure(fleet, fleet * ROWS_PER_WORKER));
  }

  const middle = (place, figure) => median(results[place].map((result) => result[figure]));
  printTable(
    FLEETS.map((fleet, place) => ({
      Workers: fleet,
      Rows: fleet * ROWS_PER_WORKER,
      "Rows a second": middle(place, "perSecond").toFixed(1),
      "Most possible": (1000 * fleet * CONCURRENCY) / REPLY_MS,
      "Ratio to one worker": (middle(place, "perSecond") / middle(0, "perSecond")).toFixed(2),
      "Whole command, s": (middle(place, "wholeMs") / 1000).toFixed(2),
    })),
  );

  const recoveries = [];
  for (const [name, outage] of Object.entries(OUTAGES)) {
    recoveries.push({ Outage: name, ...(await measureOutage(FLEETS.at(-1), outage)) });
  }
  printTable(recoveries);
} finally {
  await Promise.all(workers.map(({ worker, ended }) => worker.kill("SIGKILL") && ended));
  await redis.close();
  server.close();
  rmSync(cwd, { recursive: true, force: true });
}
