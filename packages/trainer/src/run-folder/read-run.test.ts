import { existsSync, readFileSync } from "node:fs";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test, vi } from "vitest";
import { task, taskReply, triageOn } from "../../test/simulation.js";
import { optimize, textOptimizer } from "../index.js";
import { readRun } from "./read-run.js";

const saved = readFileSync(new URL("fixtures/live-v1.json", import.meta.url), "utf8");

test("a folder shows its run as running, stopped and finished", async () => {
  const path = scratchFolder();
  const run = (options) =>
    optimize(triageOn(scriptedModel(taskReply)), task({ dir: path(), optimizers: [textOptimizer()], ...options }));
  expect(await readRun(path())).toBeUndefined();

  let during: unknown;
  async function accept() {
    await vi.waitUntil(() => existsSync(path("live.json")), 10_000);
    during = await readRun(path());
    throw new Error("Stop.");
  }
  await expect(run({ accept })).rejects.toThrow("Stop.");
  const live = { candidates: [{ kind: "start" }], progress: { stage: "instructions" }, plan: { splits: {} } };
  expect(during).toMatchObject({ state: "running", live: { candidates: live.candidates } });
  expect(await readRun(path())).toMatchObject({ state: "stopped", live });

  await run();
  expect(await readRun(path())).toMatchObject({ state: "finished", result: { stopReason: "perfect" } });
  expect(existsSync(path("live.json"))).toBe(false);
});

test.each([
  [saved, { state: "stopped", live: { candidates: [{ id: 0 }, { id: 1 }] } }],
  ["{", { state: "stopped", live: { candidates: [] } }],
  [saved.replace('"version":1', '"version":2'), { state: "unreadable", reason: expect.stringContaining("Upgrade") }],
])("a live file of version 1, a damaged one and a later one are told apart (%#)", async (content, status) => {
  expect(await readRun(scratchFolder({ "journal.jsonl": "", "live.json": content })())).toMatchObject(status);
});
