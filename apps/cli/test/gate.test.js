import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { OPTIMIZE, routeByTopic, savedProgram, ticketsCsv, workspace } from "./tickets.js";

const recorded = (instructions, objective = "mean") => {
  const training = { objective: { name: objective }, validation: { before: 0.5, after: 0.9, rows: 50 } };
  const saved = JSON.parse(savedProgram({ instructions }));
  return JSON.stringify({ ...saved, version: 2, training: { ...training, trainedOn: [], validatedOn: [] } });
};
const files = {
  "rows.csv": ticketsCsv(30),
  "good.json": recorded("Route."),
  "bad.json": recorded("No bugs."),
  "f1.json": recorded("Route.", "macro-f1"),
  "old.json": savedProgram(),
};
/** The bad program takes every bug for a billing question, and so scores two thirds. */
const answer = (request) =>
  request.messages[0].content.startsWith("No bugs")
    ? routeByTopic(request).replace("bug", "billing")
    : routeByTopic(request);
const evalOf = (flags) => ["eval", "rows.csv", ...flags.split(" ")];

test.each([
  ["--program good.json --min-score 1", 0, "meets the minimum of 100.0%"],
  ["--program bad.json --min-score 70%", 3, "66.7% (95% interval 48.8% to 80.8%), which is below"],
  ["--program bad.json --max-drop 0.25", 0, "other rows could give the other verdict"],
  ["--program bad.json --max-drop 0.05", 3, "-23.3 points (95% interval -42.1 to -5.2)"],
  [
    "--program good.json --program bad.json --max-drop 0.05",
    3,
    "10 rows got worse:\n  Row 2: crash t1\n    Wanted bug. Was bug. Got billing.",
  ],
  ["--program bad.json --program good.json --max-drop 0 --min-score 0.9", 0, "+33.3 points"],
  ["--program bad.json --program good.json --min-score 0.9", 3, "bad.json on openai:gpt-4.1-mini scores 66.7%"],
])("%s exits with %i", async (flags, status, message) => {
  const { kit } = await workspace({ files, answer });
  expect(await kit(evalOf(flags))).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test.each([
  ["--program old.json --max-drop 0.05", "no recorded score"],
  ["--program f1.json --metric exact --max-drop 0.05", "recorded its macro-f1"],
  ["--program good.json --min-score 85", "from 0 to 1"],
  ["--program good.json --markdown nowhere/summary.md", "nowhere"],
  ["--program good.json --markdown rows.csv", "summary.md"],
])("%s is refused before any call", async (flags, message) => {
  const { kit, server } = await workspace({ files, answer });
  expect(await kit(evalOf(flags))).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(server.requests).toEqual([]);
});

test("the JSON and the Markdown name the rows that got worse, whose text stays text", async () => {
  const rows = `${ticketsCsv(30)}\n"crash | <b>@all</b>\n\`x\` ![](y)",bug`;
  const { json, path } = await workspace({ files: { ...files, "rows.csv": rows }, answer });
  const { gate, blame } = await json(evalOf("--program good.json --program bad.json --max-drop 2% --markdown s.md"));
  const [{ drop, interval, rows: worse }] = gate.checks;
  expect([gate.passed, worse.length, blame]).toEqual([false, 11, undefined]);
  expect(interval.low).toBeLessThan(drop);
  expect(interval.high).toBeGreaterThan(drop);
  const summary = readFileSync(path("s.md"), "utf8");
  expect(summary).toMatch(/^### kit eval: the gate failed\n.*\| `bad.json` \|.* 0 better, 11 worse/s);
  expect(summary).toContain("| 31 | `` crash \\| <b>@all</b> `x` ![](y) `` | `bug` | `bug` | `billing` |");
});

test("a program that optimize saved has a score to hold it to, and a line for each demo", async () => {
  const { kit, path } = await workspace({ files });
  await kit(OPTIMIZE);
  expect((await kit(evalOf("--program run/program.json --max-drop 0.01"))).stderr).toContain("The gate passed.");
  const text = readFileSync(path("run/program.json"), "utf8");
  const demos = text.match(/^ +\{"input".*\}/gm).map((line) => JSON.parse(line));
  expect(demos).toEqual(JSON.parse(text).parameters.demos.examples);
});
