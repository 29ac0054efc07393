import { expect, test } from "vitest";
import { chain, parallel, passthrough, producer, run, step, transformer } from "../../index.js";
import { drawTimeline, timingsOf } from "./timeline.js";

const list = step("list", async function* ({ n }) {
  yield* [
    { city: "Oslo", size: 7 },
    { city: "東京", size: 140 },
  ].slice(0, n);
});
const scale = step("scale", ({ size, factor }) => ({ size: size * factor }), { factor: 2 });

test("a step gets upstream fields and fixed arguments, and the lineage keeps what it overwrote", async () => {
  const result = await run(chain(list, scale), { input: [{ n: 2, factor: 9 }] });
  expect(result.records).toEqual([
    { n: 2, factor: 9, city: "Oslo", size: 14 },
    { n: 2, factor: 9, city: "東京", size: 280 },
  ]);
  expect(result.lineage[0]).toEqual([
    { step: "input", fields: { n: 2, factor: 9 } },
    { step: "list", fields: { city: "Oslo", size: 7 } },
    { step: "scale", fields: { size: 14 } },
  ]);
  expect(result.toTable().split("\n")).toEqual([
    "input          list        scale",
    "    n  factor  city  size   size",
    "─────  ──────  ────  ────  ─────",
    "    2       9  Oslo     7     14",
    "    2       9  東京   140    280",
  ]);
  expect(result.timings).toMatchObject([
    { step: "list", calls: 1 },
    { step: "scale", calls: 2 },
  ]);
});

test("rows have every column in the flow's order, and a repeated step has its own", async () => {
  const tag = step("tag", () => ({ tags: ["a"] }));
  const result = await run(chain(parallel(passthrough(), tag), scale, scale), { input: { size: 1 } });
  expect(result.toRows().map((row) => JSON.stringify(row))).toEqual([
    '{"input.size":1,"tag.tags":"","scale.size":2,"scale#2.size":4}',
    '{"input.size":1,"tag.tags":"[\\"a\\"]","scale.size":2,"scale#2.size":4}',
  ]);
});

test("a table's cells are short lines that can't drive the terminal", async () => {
  const result = await run(step("say", () => ({ text: "a\n\u001b[2Jb and more" })));
  expect(result.toTable({ cellLength: 8 }).split("\n").at(-1)).toBe("a \ufffd[2Jb…");
});

test("no outputs are an empty result", async () => {
  const result = await run(chain(list, scale), { input: { n: 0 } });
  expect([result.records, result.toRows(), result.toTable()]).toEqual([[], [], ""]);
});

test("failures are collected, timed and reported", async () => {
  const events = [];
  const result = await run(
    step("half", ({ n }) => (n % 2 ? n : { half: n / 2 })),
    {
      input: [{ n: 1 }, { n: 2 }],
      onError: "collect",
      onEvent: ({ type, counts }) => events.push([type, counts.finished, counts.failed].join()),
    },
  );
  expect(result.records).toEqual([{ n: 2, half: 1 }]);
  expect(result.failures.map(({ message }) => message)).toEqual([
    `Step "half" failed on item 0 ({"n":1}): A step's result must be an object with named fields, not 1.`,
  ]);
  expect(result.timeline.map(({ failed }) => failed)).toEqual([true, false]);
  expect(events).toEqual(["start,0,0", "fail,0,1", "start,0,1", "finish,1,1"]);
});

test("record steps also stream in any flow, but run() refuses what would lose the lineage", async () => {
  expect(
    await producer([{ size: 1 }])
      .pipe(scale)
      .run(),
  ).toEqual([{ size: 2 }]);
  await expect(run(chain(transformer(Object), scale))).rejects.toThrow("run() takes a step()");
  await expect(run(scale, { input: 5 })).rejects.toThrow("input must be an object");
  await expect(run(scale, { input: [5] })).rejects.toThrow("A step's input must be an object");
});

test("the timeline shows when each step was busy", () => {
  const spans = [
    { step: "a", startMs: 0, endMs: 10, failed: false },
    { step: "a", startMs: 0, endMs: 20, failed: true },
    { step: "b", startMs: 20, endMs: 40, failed: false },
  ];
  expect(timingsOf(spans)[0]).toEqual({ step: "a", calls: 2, failed: 1, totalMs: 30, meanMs: 15, maxMs: 20 });
  expect(drawTimeline(spans).split("\n").slice(2)).toEqual([
    `a         2       1     15.0    20.0  ${"█".repeat(10)}${"▄".repeat(10)}`,
    `b         1       0     20.0    20.0  ${" ".repeat(20)}${"█".repeat(20)}`,
  ]);
});
