import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

const PEERS = ["gepa==0.1.4", "adalflow==1.1.3", "dspy==3.5.1", "optuna", "openai", "scikit-learn", "cleanlab==2.9.0"];
const folder =
  process.env.KIT_PEERS_VENV ?? fileURLToPath(new URL("../../node_modules/.cache/kit/peers", import.meta.url));
const python = join(folder, "bin", "python");

function install() {
  const marker = join(folder, "installed");
  if (existsSync(marker) && readFileSync(marker, "utf8") === PEERS.join(" ")) return;
  execFileSync("python3", ["-m", "venv", folder], { stdio: "inherit" });
  execFileSync(python, ["-m", "pip", "install", "--quiet", ...PEERS], { stdio: "inherit" });
  writeFileSync(marker, PEERS.join(" "));
}

/** Runs a script with the Python peers, which are installed once. It reads `input` as JSON, and prints JSON last. */
export async function runPython(script, input) {
  install();
  const env = {
    ...process.env,
    LITELLM_LOCAL_MODEL_COST_MAP: "True",
    LITELLM_TELEMETRY: "False",
    PYTHONDONTWRITEBYTECODE: "1",
  };
  const child = spawn(python, [fileURLToPath(script)], { env });
  child.stdin.end(JSON.stringify(input));
  const [printed, errors, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  if (status !== 0) throw new Error(`${script} failed:\n${errors.slice(-3000)}`);
  return JSON.parse(printed.trim().split("\n").at(-1));
}
