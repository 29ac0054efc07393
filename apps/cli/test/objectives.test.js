import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { OPTIMIZE, savedProgram, workspace } from "./tickets.js";

const EVAL = ["eval", "tickets.csv", "--target", "queue", "--model", "openai:gpt-4.1-mini"];

// With no demos the simulated model always says billing, which is a third of the rows.
test.each([
  ["macro-f1", 1 / 6],
  ["balanced-accuracy", 1 / 3],
  ["precision:billing", 1 / 3],
  ["recall:billing", 1],
  ["f1:billing", 1 / 2],
])("kit eval --metric %s", async (metric, score) => {
  const { json } = await workspace();
  expect(await json([...EVAL, "--metric", metric])).toMatchObject({
    metric,
    score: expect.closeTo(score),
    usdPer1000: 0.056,
  });
});

test("the summary, the JSON and the report give the objective and the cost in use, and kit eval then uses that objective", async () => {
  const { kit, json, path } = await workspace({ files: { "old.json": savedProgram() } });
  const command = [...OPTIMIZE, "--metric", "macro-f1"];

  const { stdout } = await kit(command);
  expect(stdout).toContain("16.7% → 100.0% on 30 test rows, by macro-f1");
  expect(stdout).toMatch(/In use +\$0.0560 for 1,000 rows/);
  expect(await json(command)).toMatchObject({ objective: "macro-f1", usdPer1000: { before: 0.056, after: 0.056 } });
  expect(readFileSync(path("run/report.html"), "utf8")).toMatch(
    /its macro-f1 score rose from 16.7%.*Cost of 1,000 rows<\/dt><dd><b>\$0.0560/s,
  );

  const programs = ["eval", "tickets.csv", "--program", "run/program.json", "--program", "old.json"];
  const { metric, results } = await json(programs);
  expect([metric, results[1].score]).toEqual(["macro-f1", expect.closeTo(1 / 6)]);
  expect(results[1].versusFirst.gain.high).toBeLessThan(-0.75);
  expect((await json([...programs, "--metric", "exact"])).metric).toBe("exact match");
});

test.each([
  [["--metric", "recall"], "Name the label to score, as in recall:fraud."],
  [["--metric", "macro_f1"], "Did you mean macro-f1?"],
  [["--metric", "f1:fraud"], 'none of the rows has the label "fraud"'],
  [["--metric", "macro-f1", "--target", "text", "--input", "queue"], "text has too many different values"],
])("%j is refused before any call", async (flags, message) => {
  const { kit, server } = await workspace();
  expect(await kit([...EVAL, ...flags])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(server.requests).toEqual([]);
});
