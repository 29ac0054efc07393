import { existsSync, readdirSync, readlinkSync, realpathSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { scratchFolder } from "@kit/test-support";
import Sqlite from "libsql";
import { expect, onTestFinished, test, vi } from "vitest";
import { sqliteCache } from "./sqlite-cache.js";

const facts = { model: "m" };

function spyOn(method) {
  const spy = vi.spyOn(Sqlite.prototype, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

function openCache(path = scratchFolder()("it's a cache.db")) {
  const store = sqliteCache(path);
  onTestFinished(store.close);
  return { store, path };
}

const openFilesBeside = (path) =>
  readdirSync("/proc/self/fd")
    .map((descriptor) => `/proc/self/fd/${descriptor}`)
    .flatMap((link) => (existsSync(link) ? readlinkSync(link) : []))
    .filter((target) => target.startsWith(realpathSync(dirname(path))));

// A statement's memory is outside the heap, and is not freed while calls follow each other without a pause.
test("no call prepares a statement of its own", async () => {
  const { store } = openCache();
  await store.get("a");
  const prepare = spyOn("prepare");
  await store.set("a", "1", facts);
  expect([await store.get("a"), await store.count(), await store.clear()]).toEqual(["1", { m: 1 }, 1]);
  expect(prepare).not.toHaveBeenCalled();
});

test.runIf(process.platform === "linux")("close lets go of the file, and so does a refusal to open it", async () => {
  const { store, path } = openCache();
  await store.set("a", "1", facts);
  await Promise.all([store.get("a"), store.get("absent"), store.count()]);
  expect(openFilesBeside(path)).toHaveLength(3);
  await store.close();
  expect(openFilesBeside(path)).toEqual([]);
  expect(readdirSync(dirname(path))).toEqual(["it's a cache.db"]);

  writeFileSync(path, "");
  const other = new Sqlite(path);
  other.exec("CREATE TABLE mine (a)");
  other.close();
  await expect(store.get("a")).rejects.toMatchObject({ code: "cache_unreadable" });
  expect(openFilesBeside(path)).toEqual([]);
});

test("close waits for a write that another connection is holding up", async () => {
  const { store, path } = openCache();
  await store.get("a");
  const other = new Sqlite(path);
  other.exec("BEGIN IMMEDIATE");
  const finished = Promise.all([store.set("a", "1", facts), store.close()]);
  setTimeout(() => {
    other.exec("COMMIT");
    other.close();
  }, 30);
  await finished;
  expect(await store.get("a")).toBe("1");
});

test("a full disk is named as the cause, and writes go on once there is room", async () => {
  const exec = spyOn("exec");
  const { store } = openCache();
  await store.set("a", "1", facts);
  // SQLite treats a file that has reached its most pages as it does a full disk.
  const database = exec.mock.contexts[0];
  const [, schema] = database.prepare("PRAGMA database_list").raw().all().at(-1);
  database.exec(`PRAGMA ${schema}.max_page_count = 5`);
  const large = "x".repeat(100_000);
  await expect(store.set("b", large, facts)).rejects.toMatchObject({
    code: "cache_unavailable",
    message: expect.stringContaining("disk is full"),
  });

  database.exec(`PRAGMA ${schema}.max_page_count = 1000`);
  await store.set("c", large, facts);
  await store.close();
  expect(await store.count()).toEqual({ m: 2 });
});
