import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { sleep } from "@kit/core/internal";
import { runNode, scratchFolder } from "@kit/test-support";
import Sqlite from "libsql";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  defineEmbeddingModel,
  defineModel,
  memoryCache,
  sqliteCache,
  withCache,
  withEmbeddingCache,
} from "../index.js";
import { readAll } from "../testing/conformance/model-checks.js";
import { scriptedModel } from "../testing/index.js";

function counting(facts) {
  let count = 0;
  return scriptedModel(() => ({ text: `reply ${++count}`, raw: { secret: 1 } }), facts);
}

function sqlite(path = scratchFolder()("a/cache.db")) {
  const store = sqliteCache(path);
  onTestFinished(store.close);
  return store;
}

describe.each([
  ["memory", memoryCache],
  ["SQLite", sqlite],
])("in %s", (_name, createStore) => {
  test("a repeat is flagged, whole or streamed, and each sample has its own reply", async () => {
    const model = withCache(counting(), createStore());
    const draw = () => Promise.all([0, 1, 2].map((sample) => model.generate("Hi", { sample, temperature: 1 })));
    const [first, again] = [await draw(), await draw()];
    expect(new Set(first.map(({ text }) => text)).size).toBe(3);
    expect(again).toEqual(first.map(({ raw: _raw, ...reply }) => ({ ...reply, cached: true })));
    expect(await readAll(model.stream("Hi", { temperature: 1 }))).toEqual(again[0]);
  });

  test("entries are counted and cleared by model and age", async () => {
    const store = createStore();
    const now = vi.spyOn(Date, "now").mockReturnValue(1000);
    await withCache(counting({ id: "a" }), store).generate("old");
    now.mockReturnValue(9000);
    for (const id of ["a", "b"]) await withCache(counting({ id }), store).generate("new");

    expect(await store.count()).toEqual({ "scripted:a": 2, "scripted:b": 1 });
    expect(await store.clear({ olderThanMs: 5000 })).toBe(1);
    expect(await store.clear({ model: "scripted:b" })).toBe(1);
    expect(await store.clear({ model: "" })).toBe(0);
    expect(await store.count()).toEqual({ "scripted:a": 1 });
    await expect(store.clear({ olderThanMs: Number.NaN })).rejects.toThrow("olderThanMs");
  });
});

test("another image, endpoint, schema or tool list is another key", async () => {
  const [store, source] = [memoryCache(), scriptedModel(() => "{}")];
  const model = withCache(source, store);
  for (const url of ["data:a", "data:b"]) await model.generate([{ role: "user", content: [{ type: "image", url }] }]);
  for (const options of [{}, { schema: { type: "object" } }, { tools: [{ name: "a" }] }, { tools: [{ name: "b" }] }]) {
    await model.generate("Hi", options);
  }
  await withCache({ ...source, endpoint: "http://127.0.0.1" }, store).generate("Hi");
  expect(source.requests).toHaveLength(7);
});

test("a reply that doesn't fit its schema is not kept, and refresh replaces one that was", async () => {
  const schema = { type: "object", properties: { n: { type: "number" } }, required: ["n"] };
  const model = withCache(scriptedModel(["Hmm.", '{"m":1}', '```json\n{"n":1}\n```', '{"n":2}']));
  const texts = [];
  for (const refresh of [false, false, false, false, true, false])
    texts.push((await model.generate("Hi", { schema, refresh })).text);
  expect(texts.map((text) => /"n":(\d)/.exec(text)?.[1])).toEqual([undefined, undefined, "1", "1", "2", "2"]);
});

test("equal calls share a request, which outlives the caller who began it and ends with the last", async () => {
  const source = scriptedModel(({ signal }) => sleep(20, signal).then(() => "Hello"));
  const model = withCache(source);
  const leaving = () => ({ signal: AbortSignal.timeout(1) });
  const results = await Promise.allSettled([
    model.generate("Hi", leaving()),
    model.generate("Hi"),
    model.generate("Hi"),
  ]);
  expect(results.map(({ value }) => value && Boolean(value.cached))).toEqual([undefined, false, true]);
  expect(source.requests).toHaveLength(1);

  await expect(model.generate("Other", leaving())).rejects.toMatchObject({ name: "TimeoutError" });
  expect(source.requests[1].signal.aborted).toBe(true);
  expect((await model.generate("Other")).text).toBe("Hello");
});

test("a stream that breaks is not kept", async () => {
  const store = memoryCache();
  async function* stream() {
    yield { type: "text", text: "one" };
    throw new Error("Broken.");
  }
  await expect(readAll(withCache(defineModel({ provider: "p", id: "m", stream }), store).stream("Hi"))).rejects.toThrow(
    "Broken.",
  );
  expect(await store.count()).toEqual({});
});

test("a store that can't be written costs a warning, not the reply", async () => {
  const store = { get: async () => undefined, set: () => Promise.reject(new Error("Disk full.")) };
  expect(await withCache(counting(), store).generate("Hi")).toMatchObject({
    text: "reply 1",
    warnings: [{ code: "cache_unwritable" }],
  });
});

test("a store that can't be read is a miss, with a warning that is not stored", async () => {
  const written = [];
  const store = { get: () => Promise.reject(new Error("Away.")), set: (_, value) => void written.push(value) };
  const model = withCache(counting(), store);
  const warnings = [{ code: "other", message: "The cache was not read. Away." }];
  expect(await model.generate("Hi")).toMatchObject({ text: "reply 1", warnings });
  expect(await readAll(model.stream("Hi"))).toMatchObject({ text: "reply 2", warnings });
  expect(written.map((value) => JSON.parse(value).warnings)).toEqual([undefined, undefined]);
});

test("a stream that waits for its store can be aborted", async () => {
  const model = withCache(counting(), { get: () => new Promise(() => {}), set() {} });
  const signal = AbortSignal.timeout(10);
  await expect(readAll(model.stream("Hi", { signal }))).rejects.toMatchObject({ name: "TimeoutError" });
});

test("memory drops the least recently used", () => {
  const store = memoryCache({ maxEntries: 2 });
  for (const key of ["a", "b"]) store.set(key, key, { model: "m" });
  store.get("a");
  store.set("c", "c", { model: "m" });
  expect(["a", "b", "c"].map(store.get)).toEqual(["a", undefined, "c"]);
});

test("vectors are kept for each text and purpose", async () => {
  const embed = vi.fn(async (texts) => ({
    vectors: texts.map(({ length }) => [length]),
    usage: { inputTokens: texts.length },
  }));
  const model = withEmbeddingCache(defineEmbeddingModel({ provider: "p", id: "m", batchSize: 9, embed }));
  await model.embed(["a"]);
  expect(await model.embed(["bb", "a", "bb"])).toEqual({
    vectors: [[2], [1], [2]],
    usage: { inputTokens: 1, outputTokens: 0 },
  });
  await model.embed(["a"], { purpose: "query" });
  expect(embed.mock.calls.map(([texts]) => texts)).toEqual([["a"], ["bb"], ["a"]]);
});

test("a store that is away costs an embedding call nothing", async () => {
  const away = () => Promise.reject(new Error("Gone."));
  const embed = async () => ({ vectors: [[1]], usage: { inputTokens: 1 } });
  const model = defineEmbeddingModel({ provider: "p", id: "m", batchSize: 9, embed });
  expect((await withEmbeddingCache(model, { get: away, set: away }).embed(["a"])).vectors).toEqual([[1]]);
});

const FIXTURE = fileURLToPath(new URL("fixtures/cache-v1.db", import.meta.url));

function changeWith(path, sql) {
  const database = new Sqlite(path);
  database.exec(sql);
  database.close();
}

test("a cache of version 1 opens", async () => {
  const path = scratchFolder()("cache.db");
  copyFileSync(FIXTURE, path);
  expect(await withCache(scriptedModel([]), sqlite(path)).generate("Hi")).toMatchObject({
    text: "Hello",
    cached: true,
  });
});

test.each([
  ["text", (path) => writeFileSync(path, "my notes"), "cache_unreadable"],
  ["one byte", (path) => writeFileSync(path, "x"), "cache_unreadable"],
  [
    "a cache with ruined pages",
    (path) => writeFileSync(path, readFileSync(FIXTURE).fill(0xff, 4096)),
    "cache_unreadable",
  ],
  ["half a cache", (path) => writeFileSync(path, readFileSync(FIXTURE).subarray(0, 5000)), "cache_unreadable"],
  ["another database", (path) => changeWith(path, "CREATE TABLE mine (a)"), "cache_unreadable"],
  [
    "a newer cache",
    (path) => changeWith(path, "PRAGMA application_id = 1802073187; PRAGMA user_version = 2"),
    "format_too_new",
  ],
])("%s is refused before any call, and left as it is", async (_name, create, code) => {
  const path = scratchFolder()("cache.db");
  create(path);
  const [before, source] = [readFileSync(path), counting()];
  await expect(withCache(source, sqlite(path)).generate("Hi")).rejects.toMatchObject({
    code,
    message: expect.stringContaining(path),
  });
  expect(source.requests).toEqual([]);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test("four processes create and fill one file at once", async () => {
  const path = scratchFolder()("cache.db");
  const script = `const store = (await import("@kit/models")).sqliteCache(process.argv[1]);
    for (let n = 0; n < 200; n++) await store.set(process.pid + " " + n, "{}", { model: "m" });`;
  const cwd = fileURLToPath(new URL("../..", import.meta.url));
  const runs = await Promise.all(
    [1, 2, 3, 4].map(() => runNode(["--input-type=module", "--eval", script, path], { cwd })),
  );
  expect(runs.map(({ stderr }) => stderr).join("")).toBe("");
  expect(await sqlite(path).count()).toEqual({ m: 800 });
});
