import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { main } from "../cli/dist/index.js";
import { optimizeTickets, RECORDED_MODELS, RECORDING } from "./command.js";

const flags = process.argv.slice(2);
const modelFlag = flags.findIndex((flag) => /^--model(=|$)/.test(flag));
const model =
  modelFlag >= 0 ? flags[modelFlag].slice("--model=".length) || flags[modelFlag + 1] : process.env.KIT_MODEL;

if (modelFlag >= 0 || model) {
  // A folder for each model, so that each run can resume.
  const out = join("runs", `demo-${(model ?? "").replace(/[^\w.-]+/g, "-").slice(-80)}`);
  process.exitCode = await main([...optimizeTickets(out), ...flags]);
} else {
  const out = join("runs", "demo");
  rmSync(out, { recursive: true, force: true });
  mkdirSync(out, { recursive: true });
  copyFileSync(RECORDING, join(out, "journal.jsonl"));
  console.error(
    "Replay of a real run: the optimiser runs now, on recorded replies of flan-t5-base (task) and Claude (optimiser). Go live: npm run demo -- --model local",
  );
  console.error("The 300 support tickets are model-written and model-labelled.\n");
  process.exitCode = await main([...optimizeTickets(out), ...RECORDED_MODELS, "--offline", ...flags]);
}
