import { existsSync, writeFileSync } from "node:fs";
import { startKit } from "@kit/test-support";
import { expect, test } from "vitest";
import { copyLastDemo, OPTIMIZE, workspace } from "./tickets.js";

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
  const { kit, server, path } = await workspace();
  writeFileSync(path(".env"), "OPENAI_API_KEY=from-file\nKIT_MODEL=openai:from-file\n");
  await kit(["eval", "tickets.csv", "--target", "queue"], { OPENAI_API_KEY: undefined });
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
