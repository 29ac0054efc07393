import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a tool in the repository root with telemetry off. Its output is shown, on standard error, unless `quiet`. */
export function run(command, args, { quiet = false } = {}) {
  const result = spawnSync(command, args, {
    cwd: root,
    stdio: quiet ? ["ignore", "pipe", "pipe"] : ["ignore", 2, 2],
    shell: process.platform === "win32",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", DO_NOT_TRACK: "1" },
  });
  if (result.status === 0) return;
  process.stderr.write(`${result.stdout ?? ""}${result.stderr ?? ""}`);
  console.error(`${command} ${args.join(" ")} failed${result.error ? `: ${result.error.message}` : "."}`);
  process.exit(result.status ?? 1);
}

/** `npm exec` puts the workspace's own pnpm on the path, where turbo looks for it. */
export function turbo(args, options) {
  run("npm", ["exec", "--no", "--", "turbo", "run", ...args, "--output-logs=errors-only"], options);
}
