// What recording edges costs a call, and whether memory stays flat while a program serves.
import { fork } from "node:child_process";
import { once } from "node:events";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { openai } from "@kit/models/openai";
import { component, defineModel, generator, parameter } from "@kit/sdk";
import { z } from "zod";
import { median, printTable } from "../table.js";

function triage(model, trainable) {
  const step = generator({
    model,
    instructions: parameter("Route the ticket.", { trainable }),
    demos: trainable && [],
    input: z.object({ text: z.string() }),
    output: z.object({ queue: z.enum(["billing", "bug"]) }),
  });
  return component({ step }, (input) => step(input));
}

async function cpuPerCall(program, calls) {
  const before = process.cpuUsage();
  for (let index = 0; index < calls; index++) await program({ text: `Ticket ${index}` });
  const { user, system } = process.cpuUsage(before);
  return (user + system) / calls;
}

// The server has a process of its own, so that its CPU time is not counted.
const server = fork(new URL("server.js", import.meta.url));
const model = openai("m", { baseUrl: (await once(server, "message"))[0], apiKey: "none" });
const [traced, frozen] = [triage(model, true), triage(model, false)];
for (const program of [traced, frozen]) await cpuPerCall(program, 2000);
const rounds = [];
for (let round = 0; round < 40; round++) {
  const order = round % 2 ? [traced, frozen] : [frozen, traced];
  const times = new Map();
  for (const program of order) times.set(program, await cpuPerCall(program, 250));
  rounds.push([times.get(traced), times.get(frozen)]);
}
server.disconnect();

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");
const reply = { text: '{"queue":"bug"}', finishReason: "stop", usage: { inputTokens: 1, outputTokens: 1 } };
const serving = triage(defineModel({ provider: "none", id: "m", generate: async () => reply }), true);
async function heapAfter(calls) {
  await cpuPerCall(serving, calls);
  collect();
  return (process.memoryUsage().heapUsed / 1e6).toFixed(1);
}

printTable([
  {
    "CPU per call, traced": `${median(rounds.map(([time]) => time)).toFixed(0)} µs`,
    "All frozen": `${median(rounds.map(([, time]) => time)).toFixed(0)} µs`,
    Ratio: median(rounds.map(([a, b]) => a / b)).toFixed(3),
    "Heap after 10,000 calls": `${await heapAfter(10_000)} MB`,
    "After 100,000": `${await heapAfter(90_000)} MB`,
  },
]);
