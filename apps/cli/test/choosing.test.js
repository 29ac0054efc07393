import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { readTable, writeTable } from "@kit/datasets";
import { startServer } from "@kit/test-support";
import { expect, test } from "vitest";
import { otherQueue, tickets } from "../../../packages/trainer/test/choices.js";
import { csvOf, knowingReply, MIXED, MODELS, TASK } from "./choices.js";
import { KEY, obedientReply, startServe } from "./serve.js";
import { OPTIMIZE, routeByTopic, workspace } from "./tickets.js";

const NONE = ["optimize", ...TASK, "--model", "none", "--out", "run"];
const CHOOSE = ["optimize", ...TASK, ...MODELS, "--out", "run"];

test("--model none trains a classifier with no call, which eval, run and report take and export refuses", async () => {
  const { kit, json, path, server } = await workspace({
    files: { "new.csv": "text,queue\ncrash now,bug\nrefund me,billing" },
  });
  const { stdout } = await kit(NONE, { OPENAI_API_KEY: "" });
  expect(stdout).toMatch(
    /The classifier scores 100.0% on 30 test rows.*commonest answer scores 33.3%.*\$0.00 for 1,000 rows/s,
  );
  expect(await json(NONE)).toMatchObject({ test: { after: 1 }, usdPer1000: { after: 0 }, usage: { calls: 0, usd: 0 } });
  expect(await json([...NONE, "--dry-run"])).toMatchObject({ calls: 0, usd: 0, choices: [{ name: "classifier" }] });

  expect(await json(["eval", "new.csv", "--program", "run/program.json"])).toMatchObject({
    score: 1,
    model: "none",
    usdPer1000: 0,
  });
  await json(["run", "run/program.json", "new.csv", "--output", "out.csv"]);
  expect((await readTable(path("out.csv"))).rows[0]).toEqual({
    text: "crash now",
    queue: "bug",
    queue_predicted: "bug",
    error: "",
  });
  expect(await kit(["export", "run/program.json"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("calls no language model"),
  });
  rmSync(path("run/report.html"));
  await kit(["report", "run"]);
  expect(readFileSync(path("run/report.html"), "utf8")).toContain("score is 100.0%, with no language model");
  expect(server.requests).toEqual([]);
});

test("--model none says what it will do, what its arrows compare, and when it has shown no skill", async () => {
  const { kit } = await workspace({ files: { "tickets.csv": csvOf(tickets(120, { hard: 1 })) } });
  const plan = (await kit([...NONE, "--dry-run"])).stdout;
  expect(plan).toContain("The classifier will be trained and tested, with no call.");
  expect(plan).not.toContain("candidates");
  expect((await kit([...NONE, "--metric", "macro-f1"])).stdout).toMatch(
    /don't show that it beats always giving the commonest answer.*leads from the commonest answer to the classifier/s,
  );
});

test("a classifier learns lists, booleans and ratings, and is scored on labels that it never saw", async () => {
  const line = ({ input, target: { queue } }) =>
    JSON.stringify({ ...input, tags: [queue, "open"], urgent: queue === "bug", stars: queue.length });
  const rows = tickets(120).map(line);
  const files = {
    "a.jsonl": rows.join("\n"),
    "b.jsonl": [...rows.slice(0, 3), line({ input: { text: "hi" }, target: { queue: "sales" } })].join("\n"),
  };
  const { json } = await workspace({ files });
  const trained = await json([
    "optimize",
    "a.jsonl",
    "--target",
    "tags,urgent,stars",
    "--model",
    "none",
    "--out",
    "run",
  ]);
  expect(trained.baselines[1]).toEqual({ name: "classifier", score: 1 });
  const { score } = await json(["eval", "b.jsonl", "--program", "run/program.json"]);
  expect(score).toSatisfy((value) => value >= 0.75 && value < 1);
});

test.each([
  ["free text", [...NONE, "--target", "reply"], "This task needs a language model"],
  ["free text and a model", [...NONE, "--target", "reply", "--model", "openai:m"], "This task needs a language model"],
  ["a rubric", [...NONE, "--rubric", "Be kind."], "which no judge scores"],
  ["kit eval", ["eval", ...TASK, "--model", "none"], "Only kit optimize takes --model none"],
])("--model none with %s is refused", async (_name, args, message) => {
  const rows = tickets(40).map(({ input, target }) => `${input.text},${target.queue},Sorry about ${input.text}`);
  const { kit } = await workspace({ files: { "tickets.csv": `text,queue,reply\n${rows.join("\n")}` } });
  expect(await kit(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("--embedding-model gives the classifier meaning, and eval and run find that model again", async () => {
  const embedder = await startServer(({ body }) => ({
    json: { data: body.input.map((text, index) => ({ index, embedding: text.slice(1) % 7 < 3 ? [1, 0] : [0, 1] })) },
  }));
  const rows = Array.from({ length: 120 }, (_, n) => `w${n},${n % 7 < 3 ? "bug" : "billing"}`);
  const files = { "tickets.csv": `text,queue\n${rows.join("\n")}`, "new.csv": "text,queue\nw700,bug\nw705,billing" };
  const { kit, path } = await workspace({ files });
  const json = async (...args) => JSON.parse((await kit([...args, "--json"], { VLLM_BASE_URL: embedder.url })).stdout);
  expect(await json(...NONE, "--embedding-model", "vllm:small")).toMatchObject({
    test: { after: 1 },
    usdPer1000: { after: null },
  });
  expect(await json("eval", "new.csv", "--program", "run/program.json")).toMatchObject({ score: 1, usdPer1000: null });
  await json("run", "run/program.json", "new.csv", "--output", "out.csv");
  expect(readFileSync(path("out.csv"), "utf8")).toMatch(/w700,bug,bug,\s+w705,billing,billing,/);
});

test("a run on one model has baselines in the summary, the JSON and the report, unless they are turned off", async () => {
  const { kit, json, path } = await workspace({ answer: routeByTopic });
  expect((await kit([...OPTIMIZE, "--dry-run"])).stdout).toContain("commonest answer and a classifier");
  expect((await kit(OPTIMIZE)).stdout).toContain("The classifier is as good as the model");
  expect(readFileSync(path("run/report.html"), "utf8")).toContain("The classifier is as good as the model");
  const result = await json(OPTIMIZE);
  expect([result.baselines, result.choices]).toEqual([
    [
      { name: "majority", score: 1 / 3 },
      { name: "classifier", score: 1 },
    ],
    undefined,
  ]);
  expect((await json([...OPTIMIZE, "--no-baselines"])).baselines).toEqual([]);
});

test("--max-loss warns when there is no choice for it to affect", async () => {
  const { kit } = await workspace();
  const args = [...OPTIMIZE, "--max-loss", "5", "--dry-run"];
  expect((await kit(args)).stderr).toContain("--max-loss has no effect");
  expect((await kit([...args, "--model", "none"])).stderr).not.toContain("--max-loss has no effect");
});

test("several models give a choice, whose cascade eval and run take, and which replays offline", async () => {
  const { kit, json, path, server } = await workspace({ answer: knowingReply, files: MIXED });
  const plan = await json([...CHOOSE, "--dry-run"]);
  expect([plan.choices.map(({ name }) => name), server.requests]).toEqual([
    ["openai:gpt-4.1", "openai:gpt-4.1-mini", "classifier"],
    [],
  ]);
  expect((await kit(CHOOSE)).stdout).toMatch(
    /Recommended: cascade to openai:gpt-4.1-mini.*\* +cascade to openai:gpt-4.1-mini/s,
  );
  const { choices, usage } = await json([...CHOOSE, "--offline"]);
  expect([choices.length, usage.calls]).toEqual([5, 0]);
  const programs = choices.flatMap(({ program }) => ["--program", program]);
  const { results } = await json(["eval", "new.csv", ...programs]);
  expect(results.map(({ score }) => score === 1)).toEqual([true, true, false, true, true]);

  const run = ["run", "run/program.json", "new.csv", "--output", "out.csv"];
  const first = await json(run);
  const { rows } = await readTable(path("out.csv"));
  const byModel = rows.filter((row) => row.answered_by === "model");
  expect([byModel.length, first.byClassifier]).toEqual([first.usage.calls, 30 - byModel.length]);
  expect(byModel.length).toSatisfy((count) => count > 0 && count < 15);
  expect([(await json(run)).usage.calls, (await readTable(path("out.csv"))).rows]).toEqual([0, rows]);
  expect((await kit(["export", "run/program.json"])).stderr).toContain("holds a cascade");
});

test("a choice prints and saves no key, and tells one model's settings apart", async () => {
  const { kit, path } = await workspace({ answer: routeByTopic });
  const models = ["--model", "openai:m?apiKey=s3cret", "--model", "openai:m?apiKey=s3cret&maxTokens=50"];
  const ran = await kit(["optimize", ...TASK, ...models, "--no-classifier", "--out", "run", "--json"]);
  expect(JSON.parse(ran.stdout).choices).toMatchObject([
    { name: "openai:m", usdPer1000: null },
    { name: "openai:m?maxTokens=50" },
  ]);
  const files = readdirSync(path("run"), { recursive: true }).filter((name) => name.includes("."));
  expect(JSON.stringify([ran, files, files.map((name) => readFileSync(path("run", name), "utf8"))])).not.toContain(
    "s3cret",
  );
});

test("with --remote the server writes one guide for both models, and its pages show the choice", async () => {
  const { kit, path } = await workspace({ answer: obedientReply });
  const { url, provider } = await startServe(path(), { args: ["--runs", "."] });
  const { stdout } = await kit([...CHOOSE, "--no-classifier", "--remote", url, "--json"], { KIT_API_KEY: KEY });
  expect(JSON.parse(stdout)).toMatchObject({ recommended: "openai:gpt-4.1-mini", choices: [{ test: 1 }, { test: 1 }] });
  expect(provider.requests).toHaveLength(1);
  const page = await fetch(`${url.replace("ws", "http")}/?run=run`, { headers: { authorization: `Bearer ${KEY}` } });
  expect(await page.text()).toContain('class="chart choices"');
});

test("a second round of corrections is told to keep the first", async () => {
  const rows = tickets(400).map(({ input, target: { queue } }, place) => ({
    input,
    target: { queue: place % 50 === 0 ? otherQueue(queue) : queue },
  }));
  const { kit, path } = await workspace({ files: { "tickets.csv": csvOf(rows) } });
  await kit(NONE);
  const table = await readTable(path("run/doubtful-labels.csv"));
  await writeTable(path("first.csv"), { ...table, rows: [{ ...table.rows[0], correct: table.rows[0].suggested }] });
  const { stdout } = await kit([...NONE.with(-1, "again"), "--corrections", "first.csv"]);
  expect(stdout).toMatch(/--corrections\s+first.csv\s+--corrections\s+again.doubtful-labels.csv/);
});

test("doubtful labels go to a file with no formula, whose corrections a new run takes", async () => {
  const rows = tickets(400).map(({ input, target: { queue } }, place) => ({
    input: { text: `=${input.text}` },
    target: { queue: place % 50 === 0 ? otherQueue(queue) : queue },
  }));
  const { kit, json, path } = await workspace({ answer: knowingReply, files: { "tickets.csv": csvOf(rows) } });
  const file = "run/doubtful-labels.csv";
  expect((await kit(OPTIMIZE)).stdout).toMatch(/Doubtful +\d labels, with \d rows? kept from the optimiser/);
  const table = await readTable(path(file));
  expect(table.rows.map(({ input }) => input.slice(0, 2))).toEqual(table.rows.map(() => "'="));
  const corrected = [...OPTIMIZE.with(-1, "again"), "--corrections", file];
  const fillIn = (labelOf) =>
    writeTable(path(file), { ...table, rows: table.rows.map((row) => ({ ...row, correct: labelOf(row) })) });

  expect((await kit(corrected)).stderr).toContain("holds no correction");
  await fillIn(() => "bugg");
  expect(await kit(corrected)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"bugg", which is no label'),
  });
  await fillIn(({ suggested }) => suggested.toUpperCase());
  const edited = readFileSync(path(file), "utf8");
  const first = await json(OPTIMIZE);
  expect(readFileSync(path(file), "utf8")).toBe(edited);
  expect(await json(corrected)).toMatchObject({ doubtfulLabels: [], test: first.test });
  writeFileSync(path("tickets.csv"), csvOf(tickets(400)));
  expect((await kit(corrected)).stderr).toContain("matches no row of the data");
});
