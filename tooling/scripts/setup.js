// Installs the workspace with only Node and npm. With --cli: installs and builds just what the `kit` command needs.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, turbo } from "./run.js";

const cliOnly = process.argv.includes("--cli");
const read = (path) => readFileSync(join(root, path), "utf8");

const stampFile = "node_modules/.kit-install";
const lock = createHash("sha256").update(read("pnpm-lock.yaml")).digest("hex");
const stamp = existsSync(join(root, stampFile)) ? read(stampFile) : "";
const wanted = `${lock} ${cliOnly ? "cli" : "all"}`;

if (stamp !== wanted && stamp !== `${lock} all`) {
  const { packageManager } = JSON.parse(read("package.json"));
  const filter = cliOnly ? ["--filter=kit", "--filter=@kit/cli..."] : [];
  run("npx", ["-y", packageManager, "install", "--frozen-lockfile", "--config.confirmModulesPurge=false", ...filter]);
  writeFileSync(join(root, stampFile), wanted);
}

if (cliOnly) turbo(["build:js", "--filter=@kit/cli..."], { quiet: true });
