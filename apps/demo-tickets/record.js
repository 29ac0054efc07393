// Records the demo again. The task model runs here; the critic and the optimiser are answered through files.
import { copyFileSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { main } from "../cli/dist/index.js";
import { MODEL_FOLDER, optimizeTickets, RECORDED_MODELS, RECORDING } from "./command.js";

if (!process.env.KIT_ONNX_DIR) throw new Error("Name the folder with the exported flan-t5-base in KIT_ONNX_DIR.");
const model = resolve(process.env.KIT_ONNX_DIR, MODEL_FOLDER);
const folder = resolve("runs/demo-recording");
mkdirSync(folder, { recursive: true });
process.chdir(folder);
rmSync(MODEL_FOLDER, { force: true });
symlinkSync(model, MODEL_FOLDER);

console.error(
  `Recording in ${folder}. Have a strong model answer the files in requests/, and keep its replies unedited.`,
);
process.exitCode = await main([...optimizeTickets("."), ...RECORDED_MODELS]);
if (process.exitCode === 0) {
  mkdirSync(dirname(RECORDING), { recursive: true });
  copyFileSync("journal.jsonl", RECORDING);
  console.error(`Saved ${RECORDING}. Delete ${folder} before recording anew; as long as it exists, the run resumes.`);
}
