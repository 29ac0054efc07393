import { expect, test } from "vitest";
import { routeByTopic, savedProgram, workspace } from "./tickets.js";

const examples = [
  { input: { text: "refund please" }, output: { queue: "billing" } },
  { input: { text: "crash again" }, output: { queue: "bug" } },
];

test("what is exported is what is sent", async () => {
  const files = { "p.json": savedProgram({ demos: { examples, nearest: 1 } }), "one.csv": "text\ncrash now" };
  const { kit, server } = await workspace({ files, answer: routeByTopic });
  const { stdout, stderr } = await kit(["export", "p.json", "--format", "openai", "--input", '{"text":"crash now"}']);
  await kit(["run", "p.json", "one.csv", "--output", "out.csv"]);
  expect(server.requests.map(({ body }) => body)).toEqual([JSON.parse(stdout)]);
  expect(stderr).toContain("1 of its 2 demos for each input");
});

test("without an input, each field is a placeholder", async () => {
  const { json } = await workspace({ files: { "p.json": savedProgram({ demos: { examples } }) } });
  const { messages, ...rest } = await json(["export", "p.json"]);
  expect([messages.length, messages.at(-1)]).toEqual([6, { role: "user", content: "{{text}}" }]);
  expect(rest).toMatchObject({
    model: "openai:gpt-4.1-mini",
    schema: { required: ["queue"] },
    settings: { temperature: 0 },
  });
});

test.each([
  ["anthropic:claude-sonnet-4-5", ["queue"], "medium"],
  ["openai-compatible:claude-sonnet-4-5", ["queue"], "medium"],
  ["openai:gpt-4.1-mini", ["reasoning", "answer"], undefined],
])("a program that reasons on %s is exported as it asks that model", async (model, required, effort) => {
  const saved = JSON.parse(savedProgram());
  const program = { ...saved, version: 2, generator: { ...saved.generator, model, reasoning: true } };
  const { json } = await workspace({ files: { "p.json": JSON.stringify(program) } });
  const { schema, settings } = await json(["export", "p.json"]);
  expect([schema.required, settings.reasoningEffort]).toEqual([required, effort]);
});

test("a prompt that branches on its input is not shown with one branch missing", async () => {
  const instructions = "{{#if text}}Route {{text}}.{{else}}Say billing.{{/if}}";
  const { kit, json } = await workspace({ files: { "p.json": savedProgram({ instructions }) } });
  const { status, stderr } = await kit(["export", "p.json"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("--format typescript")]);
  expect((await json(["export", "p.json", "--input", '{"text":""}'])).messages.at(-1).content).toBe("Say billing.");
});

test.each(["text", "typescript"])("as %s, a changed rule is one changed line", async (format) => {
  const withRule = (rule) =>
    savedProgram({ instructions: `Route.\n${rule}\nBe brief.`.padEnd(120), demos: { examples } });
  const { kit } = await workspace({ files: { "a.json": withRule("Old rule."), "b.json": withRule("New rule.") } });
  const linesOf = async (file) => (await kit(["export", file, "--format", format])).stdout.split("\n");
  const before = await linesOf("a.json");
  const changed = (await linesOf("b.json")).filter((line) => !before.includes(line));
  expect(changed).toEqual([expect.stringMatching(/^\W*New rule\.(\\n",)?$/)]);
});
