import { symlinkSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { loadProgram } from "@kit/autograd";
import { scriptedModel } from "@kit/models/testing";
import { runNode, scratchFolder } from "@kit/test-support";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { writeModule } from "../src/commands/export/typescript/write-module.js";
import { routeByTopic, savedProgram, workspace } from "./tickets.js";

const WORDS = [
  ..."refund Refund crash login card the my a ﬁle ＣＡＲＤ naïve 42 카드를 카드가 환불 返金してください カード です บัตรเครดิต 退款".split(
    " ",
  ),
  ...["\n", '"', "\\", "`${", "*/", "{{text}}", "\u2028", "data:image/png;base64,card", "nearest("],
];
const text = fc.array(fc.constantFrom(...WORDS), { maxLength: 7 }).map((words) => words.join(" "));
const input = fc.record(
  {
    extra: text,
    user: fc.record({ age: fc.nat(3), other: text, name: text }, { requiredKeys: ["name"], noNullPrototype: true }),
    tags: fc.array(text, { maxLength: 2 }),
    note: fc.option(text),
    text,
  },
  { requiredKeys: ["text"], noNullPrototype: true },
);
const STRING = { type: "string" };
const FIELDS = {
  text: STRING,
  note: { anyOf: [STRING, { type: "null" }] },
  tags: { type: "array", items: STRING, default: [] },
  user: { type: "object", properties: { name: STRING, age: { type: "integer", default: 1 } } },
};
const LAYOUTS = [
  { instructions: 'Route `$\u007bit}` */ "well".\n\\{{not}} a placeholder, in a line that is long.\u2028{{policy}}' },
  {
    instructions:
      "{{policy}}\n{{#if note}}\nNote: {{note}}\n{{else if tags}}\n{{join tags '|'}}\n{{else}}None{{/if}} {{text}}",
  },
  {
    instructions:
      "{{#each tags as |tag key|}}{{@number}}{{key}}{{tag}}{{../policy}}{{#unless @last}},{{/unless}}{{else}}{{json tags 2}}{{/each}}" +
      "{{#with (default user null)}}{{#each this}}{{@key}}={{this}}{{@root.policy}}{{/each}}{{#if (and (gte age 2) (not (eq name '')))}}{{lookup this 'name'}}{{/if}}{{/with}}",
  },
  { roles: true, instructions: "{{#system}}\n{{policy}}\n{{/system}}" },
  {
    roles: true,
    instructions:
      "{{#if note}}{{#system}}{{note}}{{/system}}{{/if}}{{#user}}{{policy}}{{/user}}{{#assistant}}Yes.{{/assistant}}{{#user}}Ticket: {{text}}{{/user}}",
  },
  { instructions: "{{#system}}{{policy}}{{/system}}{{#user}}{{text}}{{/user}}" },
  {
    instructions: "Route {{text}}.",
    template:
      "{{#system}}{{instructions}} {{policy}} {{format}}{{/system}}{{#each demos}}{{#user}}{{inputText}}{{input}}{{/user}}{{#assistant}}{{output}}{{/assistant}}{{/each}}{{#user}}{{text}}{{/user}}",
  },
];
const demo = fc.record(
  {
    input: fc.record({ text, tags: fc.array(text, { maxLength: 1 }) }),
    output: fc.record({ queue: text }),
    reasoning: text,
  },
  { requiredKeys: ["input", "output"] },
);
const choices = fc.record({
  version: fc.constantFrom(1, 2),
  layout: fc.constantFrom(...LAYOUTS),
  hasOutput: fc.boolean(),
  thinks: fc.boolean(),
  reasoning: fc.constantFrom(undefined, true, false),
  policy: text,
  demos: fc.record({
    examples: fc.array(demo, { maxLength: 25, size: "max" }),
    nearest: fc.constantFrom(undefined, 1, 3, 8, 40),
    wordsVersion: fc.constantFrom(undefined, 1, 2),
    reasoning: fc.constantFrom(undefined, true),
  }),
});

async function exported(
  path,
  { version, layout: { instructions, ...layout }, hasOutput, thinks, reasoning, ...values },
) {
  const generator = {
    ...layout,
    model: "openai:gpt-4.1-mini",
    input: { type: "object", properties: FIELDS, required: ["text"] },
    output: hasOutput ? { type: "object", properties: { queue: STRING }, required: ["queue"] } : undefined,
    settings: { temperature: 0, stop: ["END"] },
    reasoning,
    parameters: { policy: { role: "a policy" } },
  };
  const file = { format: "kit.program", version, generator, parameters: { instructions, ...values } };
  writeFileSync(path("p.json"), JSON.stringify(file));
  const model = scriptedModel(() => "", { capabilities: { reasoning: thinks, schema: true } });
  const program = await loadProgram(path("p.json"), { model });
  return { program, model, source: writeModule(program, generator.model) };
}

function run(source) {
  const exports = {};
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  new Function("exports", ts.transpileModule(source, { compilerOptions }).outputText)(exports);
  return exports;
}

function typeErrors(files, options) {
  const strict = { strict: true, noUncheckedIndexedAccess: true, noUnusedLocals: true, noUnusedParameters: true };
  const program = ts.createProgram(files, { ...strict, skipLibCheck: true, types: [], ...options });
  return ts.getPreEmitDiagnostics(program).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

test("the module gives the very request that the program sends", async () => {
  const path = scratchFolder();
  const property = fc.asyncProperty(choices, fc.array(input, { minLength: 8 }), async (chosen, inputs) => {
    const { program, model, source } = await exported(path, chosen);
    const { messages, schema, settings } = run(source);
    for (const each of inputs) await program(each).catch(() => {});
    expect(inputs.map((each) => ({ ...settings, messages: messages(each), schema }))).toEqual(model.requests);
  });
  await fc.assert(property, { seed: 7, numRuns: 100, endOnFailure: true });
});

test("modules of every layout pass the strictest type check", async () => {
  const path = scratchFolder();
  const files = [];
  for (const [index, chosen] of fc.sample(choices, { seed: 7, numRuns: 4 * LAYOUTS.length }).entries()) {
    files.push(path(`${index}.ts`));
    writeFileSync(files.at(-1), (await exported(path, { ...chosen, layout: LAYOUTS[index % LAYOUTS.length] })).source);
  }
  expect(typeErrors(files, { target: ts.ScriptTarget.ES2020, lib: ["lib.es2020.d.ts"] })).toEqual([]);
});

const APP = `
import { openai } from "@ai-sdk/openai";
import { generateText, jsonSchema, Output } from "ai";
import OpenAI from "openai";
import * as triage from "./triage.mjs";

const messages = triage.messages({ text: "crash now" });
const reply = await new OpenAI().chat.completions.create({ ...triage.openaiOptions, messages });
const { output } = await generateText({
  model: openai.chat("gpt-4.1-mini"),
  messages,
  allowSystemInMessages: true,
  temperature: triage.settings.temperature,
  output: Output.object({ schema: jsonSchema<triage.Output>(triage.openaiOptions.response_format.json_schema.schema) }),
});
const queue: "billing" | "bug" | "account" = output.queue;
jsonSchema(triage.schema);
console.log(reply.choices[0]?.message.content, queue);
`;

test("it compiles and runs with the OpenAI SDK and the AI SDK, which send what kit run sends", async () => {
  const examples = ["refund please", "crash again"].map((each) => ({
    input: { text: each },
    output: { queue: "bug" },
  }));
  const files = {
    "p.json": savedProgram({ demos: { examples, nearest: 1 } }),
    "one.csv": "text\ncrash now",
    "app.mts": APP,
  };
  const { kit, path, server, options } = await workspace({ files, answer: routeByTopic });
  const { stdout } = await kit(["export", "p.json", "--format", "typescript"]);
  writeFileSync(path("triage.mts"), stdout);
  symlinkSync(fileURLToPath(new URL("../node_modules", import.meta.url)), path("node_modules"));
  const compilerOptions = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022 };
  expect(typeErrors([path("app.mts")], compilerOptions)).toEqual([]);
  ts.createProgram([path("app.mts"), path("triage.mts")], {
    ...compilerOptions,
    noResolve: true,
    noLib: true,
    types: [],
  }).emit();

  await kit(["run", "p.json", "one.csv", "--output", "out.csv"]);
  expect((await runNode([path("app.mjs")], options)).stdout.trim()).toBe('{"queue":"bug"} bug');
  const [own, openai, ai] = server.requests.map(({ body }) => body);
  expect(openai).toEqual(own);
  expect([ai.messages, ai.response_format.json_schema.schema]).toEqual([
    own.messages,
    own.response_format.json_schema.schema,
  ]);
});

const withInput = (field, more) => {
  const saved = JSON.parse(savedProgram());
  const generator = { ...saved.generator, input: { type: "object", properties: { text: field } }, ...more };
  return JSON.stringify({ ...saved, generator });
};

test.each([
  ["{{yaml}}", savedProgram({ instructions: "{{yaml text}}" })],
  ["takes images", withInput(STRING, { images: ["text"] })],
  ["input.text uses anyOf", withInput({ anyOf: [FIELDS.user, STRING] })],
  [
    "embedding model",
    withInput(STRING, { embeddingModel: "openai:text-embedding-3-small" }).replace(
      "[]}",
      '[],"nearest":1,"by":"meaning"}',
    ),
  ],
])("what it could not send faithfully is refused: %s", async (reason, program) => {
  const { kit } = await workspace({ files: { "p.json": program } });
  expect(await kit(["export", "p.json", "--format", "typescript"])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(reason),
  });
});
