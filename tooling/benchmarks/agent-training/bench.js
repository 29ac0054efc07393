// Trains the descriptions of an agent's tools with a capable model. Requests appear as files in KIT_READINGS_DIR, and the
// run waits for their replies. Each step makes one new prompt, whose rows are all answered in one file.
import { parseArgs } from "node:util";
import { openai } from "@kit/models/openai";
import { optimize, textOptimizer } from "@kit/sdk";
import { billingServer, MODELS } from "../capable/billing-server.js";
import { taskReader } from "../capable/readers.js";
import { percent, points, printTable } from "../table.js";
import { helpDesk, loadTask, metric } from "./task.js";

const { values: flags } = parseArgs({ options: { steps: { type: "string", default: "4" } } });
const folder = process.env.KIT_READINGS_DIR;
if (!folder) {
  console.log("Skipped: name a folder for the request files in KIT_READINGS_DIR.");
  process.exit(0);
}

const DAY_MS = 86_400_000;
const GIVING_UP = JSON.stringify({ action: { answer: "no ticket" } });

const task = loadTask();
const reader = taskReader(folder, task);
// The first reply decides a row. After one that can't be used, the agent's second request is not passed to the reader.
const answer = (messages) => (messages.length > 2 ? GIVING_UP : reader.answer(messages));
const { calls, baseUrl, close } = await billingServer(folder, task, { answer });
// kit gives up on a server that is far slower than it was before, and it waits for a model that has no endpoint.
const modelOf = (id) => ({ ...openai(id, { baseUrl, apiKey: "none", timeoutMs: DAY_MS }), endpoint: undefined });

const start = helpDesk(modelOf(MODELS.task));
const { program, test, candidates } = await optimize(start, {
  data: task.train,
  val: task.val,
  test: task.test,
  metric,
  optimizerModel: modelOf(MODELS.optimizer),
  optimizers: [textOptimizer({ allAtOnce: true })],
  perStep: { proposals: 1, wrongRows: 8 },
  maxSteps: Number(flags.steps),
  budget: { calls: 2000 },
  onEvent({ candidate }) {
    if (candidate)
      console.error(
        `${candidate.summary}: ${percent(candidate.score ?? 0)}, ${candidate.kept ? "kept" : candidate.reason}`,
      );
  },
}).finally(close);

printTable([
  {
    "Test rows": task.test.length,
    Before: percent(test.before),
    After: percent(test.after),
    Gain: `${points(test.gain.low)} to ${points(test.gain.high)}`,
    "New prompts": candidates.length - 1,
    "Task calls": calls.filter(({ role }) => role === "task").length,
    "Critic and optimiser calls": calls.filter(({ role }) => role !== "task").length,
    Cost: `$${calls.reduce((sum, { usd }) => sum + usd, 0).toFixed(2)}`,
  },
]);
console.log();
printTable(
  Object.keys(start.parameters)
    .filter((path) => path.startsWith("tools."))
    .map((path) => ({
      Tool: path.split(".")[1],
      Before: start.parameters[path].value,
      After: program.parameters[path].value.replace(/\s+/g, " "),
    })),
);
