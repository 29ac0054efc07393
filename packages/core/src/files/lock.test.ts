import { copyFileSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { isLocked, lock } from "./lock.js";

test("a lock holds until it is given up, and a copy of it holds nothing", () => {
  const path = scratchFolder();
  const release = lock(path("lock"), "The folder");
  copyFileSync(path("lock"), path("copy"));

  expect(() => lock(path("lock"), "The folder")).toThrow(`The folder is in use by process ${process.pid}`);
  lock(path("copy"), "The copy")();
  release();
  expect(isLocked(path("lock"))).toBe(false);
});

test.runIf(process.platform === "linux").each([{ ticks: 1 }, {}])(
  "a lock whose process id is now another's is taken over: %j",
  (fields) => {
    const owner = { pid: process.ppid, host: hostname(), started: Date.now() - 400 * 86_400_000, ...fields };
    const path = scratchFolder({ lock: JSON.stringify(owner) });
    const release = lock(path("lock"), "The folder");
    expect(JSON.parse(readFileSync(path("lock"), "utf8")).pid).toBe(process.pid);
    release();
  },
);

test("the lock of another machine holds for as long as it is touched", () => {
  const path = scratchFolder()("lock");
  writeFileSync(path, JSON.stringify({ pid: 1, host: "elsewhere", started: 0, inode: "1" }));
  expect(isLocked(path)).toBe(true);
  utimesSync(path, 0, 0);
  expect(isLocked(path)).toBe(false);
});
