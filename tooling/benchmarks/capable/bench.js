// The search with a capable model, beside the simple methods and GEPA. Requests appear as files in KIT_READINGS_DIR, and
// the run waits for their replies. Test rows are scored only with --test, so that defaults can be settled without them.
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { openai } from "@kit/models/openai";
import { evaluate } from "@kit/sdk";
import { gainBetween } from "@kit/trainer/internal";
import { percent, points, printTable } from "../table.js";
import { billingServer, MODELS } from "./billing-server.js";
import { METHODS, runForPeer } from "./methods.js";
import { taskReader } from "./readers.js";
import { furtherHouseRules, loadTask, TASK_NAMES, textOfRow } from "./tasks.js";

const { values: flags } = parseArgs({
  options: {
    test: { type: "boolean" },
    // Scores house-rules on further rows, from the `train` or the `test` file of BANKING77.
    further: { type: "string" },
    tasks: { type: "string" },
    methods: { type: "string", default: "kit,start,pasted,guide,gepa" },
  },
});
const folder = process.env.KIT_READINGS_DIR;
if (!folder) {
  console.log("Skipped: name a folder for the request files in KIT_READINGS_DIR.");
  process.exit(0);
}

const DAY_MS = 86_400_000;
const total = (calls, price = "usd") => calls.reduce((sum, call) => sum + call[price], 0);
const dollars = (calls, scale = 1) =>
  `$${(scale * total(calls)).toFixed(2)} ($${(scale * total(calls, "uncachedUsd")).toFixed(2)})`;

async function runMethod(task, reader, name) {
  const setting = { task, reader, scored: task.further ?? (flags.test ? task.test : task.val) };
  let searchCalls;
  const { calls, baseUrl, close } = await billingServer(folder, task, reader, {
    run: (job) => runForPeer(setting, job),
    searched() {
      searchCalls = calls.length;
      return {};
    },
  });
  const modelOf = (id) => openai(id, { baseUrl, apiKey: "none", timeoutMs: DAY_MS });
  const log = ({ summary, score, rows, kept, reason }) =>
    console.error(
      `${task.name}, ${name}: ${summary}: ${percent(score ?? 0)} on ${rows} rows, ${kept ? "kept" : reason}, ${dollars(calls)}`,
    );
  Object.assign(setting, {
    calls,
    baseUrl,
    log,
    model: modelOf(MODELS.task),
    optimizerModel: modelOf(MODELS.optimizer),
  });

  const program = await METHODS[name](setting);
  // kit's own test may have sent a few rows before it was stopped.
  await sleep(500);
  const tested = new Set(task.test.map(textOfRow));
  const search = calls.splice(0, searchCalls ?? calls.length).filter(({ input }) => !tested.has(input));
  const scored = await evaluate(program, { data: setting.scored, metric: task.metric });
  close();
  return { name, search, scored, inUse: calls };
}

async function runTask(name) {
  const task = await loadTask(name);
  if (flags.further) task.further = await furtherHouseRules(task, flags.further);
  const reader = taskReader(folder, task);
  const runs = await Promise.all(flags.methods.split(",").map((method) => runMethod(task, reader, method)));
  console.log(
    `${name}: ${task.metricName}, on the ${flags.further ? "further" : flags.test ? "test" : "validation"} rows\n`,
  );
  printTable(
    runs.map(({ name: method, search, scored, inUse }) => {
      const { low, high } = gainBetween(scored, runs[0].scored, task.metric);
      return {
        Method: method,
        Score: percent(scored.score),
        "Exactly right": percent(scored.rows.filter(({ score }) => score === 1).length / scored.rows.length),
        "The first one's lead": scored === runs[0].scored ? "" : `${points(low)} to ${points(high)}`,
        "Task calls": search.filter(({ role }) => role === "task").length,
        "Optimiser calls": search.filter(({ role }) => role !== "task").length,
        "Search (with no cache)": dollars(search),
        "1,000 rows (with no cache)": dollars(inUse, 1000 / scored.rows.length),
      };
    }),
  );
}

await Promise.all((flags.tasks?.split(",") ?? TASK_NAMES).map(runTask));
