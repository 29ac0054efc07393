// Each kind of task through the command, with simulated models.
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "./tickets.js";

const MODEL = ["--model", "openai:gpt-4.1-mini"];
const jsonLines = (make, count = 60) =>
  Array.from({ length: count }, (_, n) => JSON.stringify({ text: `case ${n}`, ...make(n) })).join("\n");
const caseOf = ({ messages }) => Number(/case (\d+)/.exec(JSON.stringify(messages.at(-1).content))?.[1]);
const answering = (make) => (request) => JSON.stringify(make(caseOf(request)));

test.each([
  ["order lines", "items", (n) => ({ items: [{ sku: `A${n}`, qty: n + 1 }] }), { type: "array" }],
  [
    "several labels",
    "tags",
    (n) => ({ tags: [["fee", "card"], ["card"], [], ["loan", "fee"]][n % 4] }),
    { type: "array" },
  ],
  [
    "a number that may be null",
    "sum",
    (n) => ({ sum: n % 3 ? n + 0.5 : null }),
    { anyOf: [{ type: "number" }, { type: "null" }] },
  ],
  ["a rare label", "fraud", (n) => ({ fraud: n % 10 === 0 }), { type: "boolean" }],
])(
  "%s: a perfect model scores 100%% in optimize, and again in eval of its program",
  async (_name, target, make, shape) => {
    const { json, server } = await workspace({ files: { "rows.jsonl": jsonLines(make) }, answer: answering(make) });
    const result = await json(["optimize", "rows.jsonl", "--target", target, ...MODEL, "--out", "run"]);
    expect(result.test.after).toBe(1);
    expect(server.requests[0].body.response_format.json_schema.schema.properties[target]).toMatchObject(shape);
    expect(await json(["eval", "rows.jsonl", "--program", "run/program.json"])).toMatchObject({
      score: 1,
      rows: 60,
      metric: result.metric,
    });
  },
);

test("a null among labels is an unlabelled row, unless the user says otherwise", async () => {
  const { json } = await workspace({
    files: { "rows.jsonl": jsonLines((n) => ({ queue: [null, "bug", "billing"][n % 3] })) },
  });
  const inspect = ["inspect", "rows.jsonl", "--target", "queue"];
  expect(await json(inspect)).toMatchObject({
    rowCount: 40,
    warnings: [expect.stringContaining("--empty-targets keep")],
  });
  expect(await json([...inspect, "--empty-targets", "keep"])).toMatchObject({
    rowCount: 60,
    targets: { queue: { nullable: true } },
  });
});

test("eval keeps accuracy on unbalanced labels, and warns of them and of a constant answer", async () => {
  const files = { "rows.jsonl": jsonLines((n) => ({ kind: n % 20 ? "fine" : "fraud" }), 100) };
  const { kit } = await workspace({ files, answer: () => '{"kind":"fine"}' });
  const { stdout, stderr } = await kit(["eval", "rows.jsonl", "--target", "kind", ...MODEL]);
  expect(stdout).toMatch(/^95.0%/);
  expect(stdout).toMatch(/fraud +5 +0.0% +0.0%/);
  expect(stderr).toMatch(/--metric macro-f1[\s\S]*same answer on all 100 rows/);
});

test("inspect and a dry run name the task, the metric, the commonest answer's score and a leak", async () => {
  const { kit, server } = await workspace({
    files: { "rows.jsonl": jsonLines((n) => ({ working: `So it is ${n + 99}`, sum: n + 99 })) },
  });
  for (const command of [["inspect"], ["optimize", "--dry-run", ...MODEL]]) {
    const { stdout, stderr } = await kit([...command, "rows.jsonl", "--target", "sum"]);
    expect(stdout).toContain(
      'Target: sum (a number). Metric: equal number. Always giving the commonest answer, "99", would score 1.7%.',
    );
    expect(stdout + stderr).toMatch(/The input working seems to give the sum away.*--input text/);
  }
  expect(server.requests).toEqual([]);
});

test("--schema names the targets and their shape", async () => {
  const schema = { type: "object", properties: { code: { type: "string", pattern: "^\\d+$" } }, required: ["code"] };
  const make = (n) => ({ code: `${n + 100}` });
  const files = { "rows.jsonl": jsonLines(make), "schema.json": JSON.stringify(schema), "bad.json": "{" };
  const { json, kit } = await workspace({ files, answer: answering(make) });
  expect((await json(["inspect", "rows.jsonl", "--schema", "schema.json"])).schema).toEqual(schema);
  expect((await json(["eval", "rows.jsonl", "--schema", "schema.json", ...MODEL])).score).toBe(1);
  expect(await kit(["eval", "rows.jsonl", "--schema", "bad.json", ...MODEL])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("bad.json is not a JSON Schema"),
  });
});

test("--rubric needs no target, and the judge's reasons reach the optimiser", async () => {
  const said = (request, text) => JSON.stringify(request.messages).includes(text);
  function answer(request) {
    if (said(request, "proposed_variable"))
      return `<proposed_variable>${said(request, "No apology") ? "Apologise." : "Reply."}</proposed_variable>`;
    if (said(request, "<rubric>"))
      return JSON.stringify(
        said(request, "Sorry") ? { explanation: "Good.", score: 1 } : { explanation: "No apology.", score: 0 },
      );
    return said(request, "Apologise.") ? "Sorry." : "No apology is made.";
  }
  const files = { "rows.jsonl": jsonLines(() => ({})), "rubric.md": "It says {{sorry}}." };
  const { json, server } = await workspace({ files, answer });
  const { test: scores } = await json(["optimize", "rows.jsonl", "--rubric", "rubric.md", ...MODEL, "--out", "run"]);
  expect(scores).toMatchObject({ before: 0, after: 1 });
  expect(server.requests.some(({ body }) => said(body, "It says {{sorry}}."))).toBe(true);
  expect((await json(["eval", "rows.jsonl", "--program", "run/program.json", "--rubric", "rubric.md"])).score).toBe(1);
});

test("a column of paths is sent as images, by optimize, eval and run", async () => {
  const png = (n) => Buffer.from([0x89, 0x50, 0x4e, 0x47, n]);
  const kindOf = (n) => ["cat", "dog"][n % 2];
  const rows = Array.from({ length: 24 }, (_, n) => `${n}.png,${kindOf(n)}`);
  const answer = ({ messages }) =>
    JSON.stringify({ kind: kindOf(Buffer.from(messages.at(-1).content[0].image_url.url.split(",")[1], "base64")[4]) });
  const { json, path } = await workspace({ files: { "pets/all.csv": ["photo,kind", ...rows].join("\n") }, answer });
  for (const n of rows.keys()) writeFileSync(path(`pets/${n}.png`), png(n));

  expect((await json(["optimize", "pets/all.csv", "--target", "kind", ...MODEL, "--out", "run"])).test.after).toBe(1);
  expect((await json(["eval", "pets/all.csv", "--program", "run/program.json"])).score).toBe(1);
  await json(["run", "run/program.json", "pets/all.csv", "--output", "out.csv"]);
  expect(readFileSync(path("out.csv"), "utf8")).toContain("1.png,dog,dog,");
});
