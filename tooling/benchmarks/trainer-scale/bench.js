// The trainer's own CPU time and memory as the data grows. The model is a simulation that answers at once.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { createRandom, defineModel, exactMatch, generator, optimize } from "@kit/sdk";
import { z } from "zod";
import { printTable } from "../table.js";

async function measure(size) {
  const random = createRandom(1);
  const labels = ["a", "b", "c", "d"];
  const word = () => `w${Math.floor(random.next() ** 3 * 5000)}`;
  const data = Array.from({ length: size }, (_, index) => ({
    input: { text: Array.from({ length: 12 }, word).join(" ") },
    target: { label: labels[index % 4] },
  }));
  const usage = { inputTokens: 1, outputTokens: 1 };
  const model = (id, text) =>
    defineModel({ provider: "simulated", id, generate: async () => ({ text: text(), finishReason: "stop", usage }) });
  const task = model("task", () => JSON.stringify({ label: random.pick(labels) }));
  const program = generator({
    model: task,
    instructions: "Label it.",
    input: z.object({ text: z.string() }),
    output: z.object({ label: z.enum(labels) }),
  });
  const optimizerModel = model("optimizer", () => `<proposed_variable>Label ${word()}.</proposed_variable>`);

  const [cpu, memory] = [process.cpuUsage(), process.memoryUsage.rss()];
  const result = await optimize(program, { data, metric: exactMatch(), optimizerModel });
  const { user, system } = process.cpuUsage(cpu);
  const megabytes = (process.resourceUsage().maxRSS * 1024 - memory) / 1e6;
  return {
    Rows: size,
    Calls: result.usage.calls,
    "CPU seconds": ((user + system) / 1e6).toFixed(1),
    "Peak memory added, MB": megabytes.toFixed(0),
  };
}

const inNewProcess = (size) => JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), size]));
if (process.argv[2]) console.log(JSON.stringify(await measure(Number(process.argv[2]))));
else printTable([1000, 3000, 10_000].map(inNewProcess));
