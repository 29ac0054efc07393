import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { startKit } from "@kit/test-support";
import { expect, test } from "vitest";
import { copyLastDemo, OPTIMIZE, routeByTopic, workspace } from "./tickets.js";

test("optimize reports a gain, resumes for free, and saves a program that eval uses", async () => {
  const { kit, server } = await workspace();

  const first = await kit([...OPTIMIZE, "--json"]);
  const calls = server.requests.length;
  expect(JSON.parse(first.stdout)).toMatchObject({
    stopReason: "perfect",
    splits: { train: 60, val: 30, test: 30 },
    test: { before: 1 / 3, after: 1, significant: true },
    usage: {
      calls,
      cachedCalls: 0,
      inputTokens: 100 * calls,
      outputTokens: 10 * calls,
      usd: expect.closeTo(calls * 56e-6, 8),
    },
  });
  expect(first.stderr).toContain("(the default; set --max-calls or --max-cost)");

  const again = await kit([...OPTIMIZE, "--offline"], { OPENAI_API_KEY: "" });
  expect(again.stdout).toContain("33.3% → 100.0% on 30 test rows: +66.7 points.");
  expect(server.requests).toHaveLength(calls);

  const score = async (...flags) =>
    JSON.parse((await kit(["eval", "tickets.csv", "--target", "queue", "--json", ...flags])).stdout);
  expect(await score("--program", "run/program.json")).toMatchObject({
    score: 1,
    rows: 120,
    failed: 0,
    usage: { calls: 120 },
  });
  expect(await score("--model", "openai:m")).toMatchObject({ score: 1 / 3, usage: { usd: null } });
});

test("a spent budget is a result, and no gain is claimed without one", async () => {
  const { kit, server } = await workspace({ answer: () => '{"queue":"bug"}' });
  const { status, stdout } = await kit([...OPTIMIZE, "--max-calls", "50"]);
  expect([status, server.requests.length <= 50]).toEqual([0, true]);
  expect(stdout).toContain("No gain was shown");
});

test.each([
  ["SIGINT", 130],
  ["SIGKILL", null],
])("after %s it resumes, and only calls in flight are paid twice", async (signal, status) => {
  const { kit, server, options, path } = await workspace({
    answer(body) {
      if (server.requests.length === 50) running.child.kill(signal);
      return copyLastDemo(body);
    },
  });
  const running = startKit([...OPTIMIZE, "--concurrency", "4"], options);
  expect((await running.done).status).toBe(status);
  expect(existsSync(path("run/program.json"))).toBe(signal === "SIGINT");

  const { test, usage } = JSON.parse((await kit([...OPTIMIZE, "--json"])).stdout);
  expect(test.after).toBe(1);
  expect(usage.cachedCalls).toBeGreaterThanOrEqual(46);
  expect(server.requests.length - usage.calls - usage.cachedCalls).toBeLessThanOrEqual(4);
});

test("the key and the default model may come from .env", async () => {
  const { spawn, server, path } = await workspace();
  writeFileSync(path(".env"), "OPENAI_API_KEY=from-file\nKIT_MODEL=openai:from-file\n");
  await spawn(["eval", "tickets.csv", "--target", "queue"], { OPENAI_API_KEY: undefined });
  expect(server.requests[0]).toMatchObject({
    headers: { authorization: "Bearer from-file" },
    body: { model: "from-file" },
  });
});

test("inspect gives the columns, the count and the first 20 rows", async () => {
  const { kit } = await workspace();
  const { rows, ...rest } = JSON.parse((await kit(["inspect", "tickets.csv", "--json"])).stdout);
  expect(rest).toEqual({ columns: ["text", "queue"], rowCount: 120, warnings: [] });
  expect([rows.length, rows[0]]).toEqual([20, { text: "refund t0", queue: "billing" }]);
});

test("inspect --target shows the rows as optimize takes them", async () => {
  const { json } = await workspace({ files: { "a.csv": "Text;Queue\na;bug\nb;Bug \nc;bug\nd;\n" } });
  expect(await json(["inspect", "a.csv", "--target", "queue"])).toMatchObject({
    columns: ["Text", "queue"],
    rowCount: 3,
    rows: ["a", "b", "c"].map((Text) => ({ Text, queue: "bug" })),
    warnings: [
      expect.stringContaining("1 of 4 rows"),
      expect.stringContaining('"Bug" as "bug"'),
      expect.stringContaining("the same queue"),
    ],
    targets: { queue: { kind: "label", labels: ["bug"] } },
  });
});

test("a dry run needs no key and no folder, and calls nothing", async () => {
  const { kit, server, path } = await workspace();
  const { status, stdout } = await kit([...OPTIMIZE, "--dry-run", "--max-minutes", "5"], { OPENAI_API_KEY: "" });
  expect(stdout).toContain("Target: queue (one of 3 labels). Metric: exact match.");
  expect(stdout).toMatch(/Budget: 5 min\.\n.*\d+ calls, \$0\.\d+/);
  expect([status, server.requests, existsSync(path("run"))]).toEqual([0, [], false]);
});

test("a prompt file starts the search, each role has its model, and --no-demos adds none", async () => {
  const files = { "prompt.txt": Buffer.from("\ufeffRoute it.\r\nBe brief.\r\n", "utf16le") };
  const { kit, server } = await workspace({ files });
  const roles = ["--critic-model", "openai:critic", "--optimizer-model", "openai:writer"];
  await kit([...OPTIMIZE, "--prompt", "prompt.txt", "--no-demos", "--strategy", "random", ...roles]);

  const bodies = server.requests.map(({ body }) => body);
  expect(bodies[0].messages[0].content).toMatch(/^Route it\.\nBe brief\.\n\n/);
  expect(new Set(bodies.map(({ model }) => model))).toEqual(new Set(["gpt-4.1-mini", "critic", "writer"]));
  expect(bodies.filter(({ model, messages }) => model === "gpt-4.1-mini" && messages.length > 2)).toEqual([]);
});

test("test rows take the main file's spellings, and add no label", async () => {
  const files = { "test.csv": "TEXT,Queue\nrefund x,BILLING\ncrash x,secret\n" };
  const { kit, server } = await workspace({ files, answer: routeByTopic });
  const { stdout, stderr } = await kit([...OPTIMIZE, "--test", "test.csv", "--json"]);
  expect(JSON.parse(stdout).test.before).toBe(0.5);
  expect(stderr).toContain("1 row that can't pass");
  expect(JSON.stringify(server.requests)).not.toContain("secret");
});

test("several targets each get their type and metric, and demos show numbers as numbers", async () => {
  const rows = Array.from({ length: 40 }, (_, n) => `t${n};${n},5;the summary of ticket number ${n}`);
  const { json, server } = await workspace({
    files: { "tickets.csv": ["text;hours;summary", ...rows].join("\n") },
    answer: ({ messages }) => `{"hours":${messages.at(-1).content.slice(1, 3)}.5,"summary":"x"}`,
  });
  const { metric, test } = await json([...OPTIMIZE.with(3, "hours,summary"), "--max-calls", "60"]);
  expect([metric, test.before]).toEqual(["the mean of equal number on hours and word overlap (F1) on summary", 0.5]);
  const demos = server.requests.flatMap(({ body }) => body.messages.filter(({ role }) => role === "assistant"));
  expect(JSON.parse(demos[0].content).hours).toBeTypeOf("number");
});

test("optimize writes a report, and report writes the same one again", async () => {
  const { kit, path } = await workspace();
  expect((await kit(OPTIMIZE)).stdout).toMatch(/Report +run.report\.html/);
  const page = readFileSync(path("run/report.html"), "utf8");
  rmSync(path("run/report.html"));

  expect(page).toContain("its score rose from 33.3% to 100.0%");
  expect((await kit(["report", "run"])).status).toBe(0);
  expect(readFileSync(path("run/report.html"), "utf8")).toBe(page);
  expect(await kit(["report", "."])).toMatchObject({ status: 2, stderr: expect.stringContaining("no finished run") });
});
