// Each folder here with a bench.js is a benchmark, which prints its figures as Markdown.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { fileURLToPath } from "node:url";

const scriptOf = (name) => fileURLToPath(new URL(`${name}/bench.js`, import.meta.url));
const all = readdirSync(new URL(".", import.meta.url)).filter((name) => existsSync(scriptOf(name)));
const [chosen, ...args] = process.argv.slice(2);
if (chosen && !all.includes(chosen)) {
  console.error(`There is no benchmark "${chosen}". Use one of: ${all.join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of chosen ? [chosen] : all) {
  console.log(`\n## ${name}\n`);
  const env = { ...process.env, DO_NOT_TRACK: "1", LANGSMITH_TRACING: "false", HF_HUB_DISABLE_TELEMETRY: "1" };
  if (spawnSync(process.execPath, [scriptOf(name), ...args], { stdio: "inherit", env }).status !== 0)
    process.exitCode = 1;
}
