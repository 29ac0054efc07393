// Installs the workspace with only Node and npm.
// --cli installs and builds just what the `kit` command needs. --bench adds the benchmarks' peers, and builds.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, turbo } from "./run.js";

/** Each includes those before it. */
const SCOPES = [
  { flag: "--cli", filter: ["--filter=kit", "--filter=@kit/cli..."], build: ["--filter=@kit/cli..."] },
  { flag: undefined, filter: ["--filter=kit", "--filter=!@kit/benchmarks", "--filter=@kit/*"] },
  { flag: "--bench", filter: [], build: [] },
];
const level = SCOPES.findIndex(({ flag }) => flag === process.argv[2]);
const { filter, build } = SCOPES[level];
const read = (path) => readFileSync(join(root, path), "utf8");

const stampFile = "node_modules/.kit-install";
const lock = createHash("sha256").update(read("pnpm-lock.yaml")).digest("hex");
const [installedLock, installedLevel] = existsSync(join(root, stampFile)) ? read(stampFile).split(" ") : [];

if (installedLock !== lock || !(Number(installedLevel) >= level)) {
  const { packageManager } = JSON.parse(read("package.json"));
  run("npx", ["-y", packageManager, "install", "--frozen-lockfile", "--config.confirmModulesPurge=false", ...filter]);
  writeFileSync(join(root, stampFile), `${lock} ${level}`);
}

if (build) turbo(["build:js", ...build], { quiet: true });
