import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const KIT = fileURLToPath(new URL("../../apps/cli/bin/kit.js", import.meta.url));

function startNode(args, { cwd, env, input = "" } = {}) {
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
  });
  child.stdin.on("error", () => {}).end(input);
  onTestFinished(() => void child.kill("SIGKILL"));
  const done = Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]).then(
    ([stdout, stderr, [status]]) => ({ status, stdout, stderr }),
  );
  return { child, done };
}

/** Resolves to `{ status, stdout, stderr }`. */
export const runNode = (args, options) => startNode(args, options).done;

/** Starts the built `kit` command. `done` is as from `runNode`. */
export const startKit = (args, options) => startNode([KIT, ...args], options);

export const runKit = (args, options) => startKit(args, options).done;
