// Records the demo again. The task model runs here; the critic and the optimiser are answered through files.
import { copyFileSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { testModelPath } from "../../tooling/test-support/test-model.js";
import { main } from "../cli/dist/index.js";
import { MODEL_FILE, optimizeTickets, RECORDED_MODELS, RECORDING } from "./command.js";

const folder = resolve("runs/demo-recording");
mkdirSync(folder, { recursive: true });
process.chdir(folder);
rmSync(MODEL_FILE, { force: true });
symlinkSync(testModelPath(), MODEL_FILE);

console.error(
  `Recording in ${folder}. Have a strong model answer the files in requests/, and keep its replies unedited.`,
);
process.exitCode = await main([...optimizeTickets("."), ...RECORDED_MODELS]);
if (process.exitCode === 0) {
  mkdirSync(dirname(RECORDING), { recursive: true });
  copyFileSync("journal.jsonl", RECORDING);
  console.error(`Saved ${RECORDING}. Delete ${folder} before recording anew; as long as it exists, the run resumes.`);
}
