import { closedPort, scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { taskVersion } from "../src/task/workers/task-version.js";
import { OPTIMIZE, workspace } from "./tickets.js";

const TASK = OPTIMIZE.slice(1, -2);

test.each([[OPTIMIZE], [["eval", ...TASK]], [["worker", ...TASK]]])(
  "%j says at once that Redis is not there, or that its URL is wrong, without the password",
  async (args) => {
    const { kit, server } = await workspace();
    const { host } = new URL(await closedPort());
    const down = await kit([...args, "--redis", `redis://:s3cret@${host}`]);
    expect([down.status, down.stderr]).toEqual([1, expect.stringContaining(`Can't use Redis at ${host}`)]);
    const wrong = await kit([...args, "--redis", `:s3cret@${host}`]);
    expect([wrong.status, wrong.stderr]).toEqual([2, expect.stringContaining("The Redis URL can't be read")]);
    expect(down.stderr + wrong.stderr).not.toContain("s3cret");
    expect(server.requests).toEqual([]);
  },
);

test("BullMQ is loaded only with --redis", async () => {
  const { spawn } = await workspace();
  const loadsIt = async (...flags) =>
    (await spawn([...OPTIMIZE, "--dry-run", ...flags], { NODE_DEBUG: "esm" })).stderr.includes("/bullmq/");
  const { host } = new URL(await closedPort());
  expect(await Promise.all([loadsIt(), loadsIt("--redis", `redis://${host}`)])).toEqual([false, true]);
});

test("a module's version follows the files that it imports, and not its folder, line ends or packages", async () => {
  const files = {
    "task.ts": 'import { a } from "./lib/a.js";\nimport "node:fs";\nimport "dep";\nimport "missing";\n',
    "lib/a.ts": 'export const a = await import("../b.mjs");\nimport "../task.ts";',
    "b.mjs": "export default 1;",
    "node_modules/dep/index.js": "1",
  };
  const versionWith = (changes) => taskVersion(scratchFolder({ ...files, ...changes })("task.ts"), {}, "");
  const version = await versionWith();
  const harmless = { "task.ts": files["task.ts"].replaceAll("\n", "\r\n"), "node_modules/dep/index.js": "2" };
  expect(await versionWith(harmless)).toEqual(version);
  expect(await versionWith({ "b.mjs": "export default 2;" })).not.toEqual(version);
});

test("a data file's version follows the prompt, the metric and the judge", async () => {
  const versionWith = (flags, metric = "a") =>
    taskVersion("a.csv", { metric: "judge", model: "a:b", ...flags }, metric);
  const version = await versionWith();
  expect(await versionWith({ model: ["a:b"], judgeModel: "a:b" })).toEqual(version);
  for (const other of [versionWith({ prompt: "Route" }), versionWith({}, "b"), versionWith({ optimizerModel: "a:c" })])
    expect(await other).not.toEqual(version);
});
