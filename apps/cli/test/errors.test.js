import { closedPort } from "@kit/test-support";
import { expect, test } from "vitest";
import { OPTIMIZE, ticketsCsv, workspace } from "./tickets.js";

const swap = (from, to) => OPTIMIZE.map((argument) => (argument === from ? to : argument));
const withModel = (spec) => swap("openai:gpt-4.1-mini", spec);

function expectOneLine({ status, stdout, stderr }, wantedStatus, message) {
  const lines = stderr.trimEnd().split("\n");
  expect(lines.filter((line) => !line.includes("test rows can usually show"))).toEqual([
    expect.stringMatching(/^error: /),
  ]);
  expect(stderr).toContain(message);
  expect([status, stdout]).toEqual([wantedStatus, ""]);
}

test.each([
  ["a missing file", swap("tickets.csv", "nope.csv"), 2, "Can't read nope.csv: there is no such file. Check the path."],
  ["an unknown column", swap("queue", "label"), 2, 'no column "label". Use one of: text, queue.'],
  ["too few rows", swap("tickets.csv", "few.csv"), 2, "Give at least 10"],
  ["an unknown provider", withModel("gpt-4"), 2, 'Unknown model "gpt-4". Name it as provider:id'],
  ["a missing model file", withModel("local:nope.gguf"), 1, "no model file at nope.gguf. Give the path"],
  ["a missing optimiser model file", [...OPTIMIZE, "--optimizer-model", "local:nope.gguf"], 1, "no model file"],
  ["no model", ["eval", "tickets.csv", "--target", "queue"], 2, "Pass --model or set KIT_MODEL"],
  ["a bad number", [...OPTIMIZE, "--max-calls", "many"], 2, "Give a whole number"],
  ["a mistyped column", swap("queue", "queeu"), 2, 'Did you mean "queue"?'],
  ["a mistyped strategy", [...OPTIMIZE, "--strategy", "paretto"], 2, "Did you mean pareto?"],
  ["the library's name for a metric", [...OPTIMIZE, "--metric", "tokenF1"], 2, "Did you mean f1?"],
  ["a metric that can't fit", [...OPTIMIZE, "--metric", "number"], 2, "Not every queue holds a number"],
  ["no target", ["optimize", "tickets.csv", "--out", "run"], 2, "--target and one of text, queue."],
  ["no folder", OPTIMIZE.slice(0, -2), 2, "--out DIR"],
  ["a missing prompt file", [...OPTIMIZE, "--prompt", "promt.txt"], 2, "Can't read promt.txt"],
  ["a model for a task module", swap("tickets.csv", "task.ts"), 2, "Drop --model"],
  ["an output of no known format", ["run", "p.json", "tickets.csv", "--output", "a.pdf"], 2, "End its name in .csv"],
  ["a placeholder that is no column", [...OPTIMIZE, "--prompt", "Route {{body}}"], 2, "{{body}} is not an input"],
  ["a file in place of the folder", swap("run", "few.csv"), 2, "Can't write few.csv"],
  [
    "a file that is no program",
    ["eval", "few.csv", "--target", "queue", "--program", "few.csv"],
    2,
    "not a saved program",
  ],
])("%s", async (_name, args, status, message) => {
  const { kit, server } = await workspace({ files: { "few.csv": ticketsCsv(4) } });
  expectOneLine(await kit(args), status, message);
  expect(server.requests).toEqual([]);
});

test("a missing key", async () => {
  const { kit } = await workspace();
  expectOneLine(await kit(OPTIMIZE, { OPENAI_API_KEY: undefined }), 1, "Set OPENAI_API_KEY");
});

test("an unreachable server", async () => {
  const [{ kit }, url] = [await workspace(), await closedPort()];
  expectOneLine(
    await kit(OPTIMIZE, { OPENAI_BASE_URL: url }),
    1,
    `Can't reach ${url}. Check that the server is running`,
  );
});

test("a model that the server doesn't know costs one request, and the folder stays usable", async () => {
  const missing = { status: 404, json: { error: { message: "The model\ndoes not exist.", code: "model_not_found" } } };
  const { kit, server } = await workspace({ answer: ({ model }) => (model === "typo" ? missing : '{"queue":"bug"}') });
  expectOneLine(await kit(withModel("openai:typo")), 1, `Check the model's name ("typo")`);
  expect(server.requests).toHaveLength(1);
  expect((await kit([...OPTIMIZE, "--max-calls", "10"])).status).toBe(0);
});
