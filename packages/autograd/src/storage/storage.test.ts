import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { z } from "zod";
import { component, generator, loadProgram, parameter, saveProgram, withCandidate } from "../index.js";

const FIXTURE = fileURLToPath(new URL("fixtures/program-v1.json", import.meta.url));
const model = () => scriptedModel(() => '{"queue":"bug"}');
const triageOn = (taskModel) =>
  generator({
    model: taskModel,
    instructions: "Route it.",
    input: z.object({ text: z.string() }),
    output: z.object({ queue: z.enum(["billing", "bug"]) }),
    settings: { temperature: 0 },
  });

test("a loaded program sends the same request, byte for byte, with or without its code", async () => {
  const [path, used] = [scratchFolder()("program.json"), model()];
  const demos = { examples: [{ input: { text: "a" }, output: { queue: "bug" } }], nearest: 1 };
  const trained = withCandidate(triageOn(used), { instructions: "Better.", demos });
  await saveProgram(trained, path);

  const loaded = [await loadProgram(path, { model: used }), await loadProgram(path, { into: triageOn(used) })];
  for (const program of [trained, ...loaded]) await program({ text: "a", unknown: 1 });
  expect(new Set(used.requests.map((request) => JSON.stringify(request))).size).toBe(1);
  expect(used.requests).toHaveLength(3);
});

test("a program of format version 1 opens, and sends what it always did", async () => {
  const program = await loadProgram(FIXTURE, { model: (spec) => scriptedModel(['{"queue":"bug"}'], { id: spec }) });
  expect(program.definition).toMatchObject({ model: { id: "openai:gpt-4.1-mini" }, settings: { temperature: 0 } });
  expect((await program({ text: "The app crashes" })).messages.map(({ content }) => content)).toEqual([
    'Route the ticket.\n\nReply with JSON only, in this form:\n{"queue": "billing" | "bug"}',
    "It crashes on start",
    '{"queue":"bug"}',
    "The app crashes",
  ]);
});

const saved = JSON.parse(readFileSync(FIXTURE, "utf8"));

test.each([
  ["{", "not valid JSON"],
  ["[]", "not a saved program"],
  [JSON.stringify({ ...saved, version: 99 }), "Upgrade kit"],
  [JSON.stringify({ ...saved, parameters: { instructions: "x" } }), "no value for demos"],
  [JSON.stringify({ ...saved, parameters: { ...saved.parameters, other: 1 } }), 'no parameter "other"'],
  [JSON.stringify({ ...saved, parameters: { instructions: "x", demos: { examples: [1] } } }), "example 1 lacks"],
])("bad file %# is refused: $1", async (content, message) => {
  await expect(loadProgram(scratchFolder({ p: content })("p"), { into: triageOn(model()) })).rejects.toThrow(message);
});

test("a component loads only into its code", async () => {
  const [path, triage] = [scratchFolder()("program.json"), triageOn(model())];
  const outer = component({ triage }, (input) => triage(input));
  await saveProgram(withCandidate(outer, { "triage.instructions": "Better." }), path);

  expect((await loadProgram(path, { into: outer })).parameters["triage.instructions"].value).toBe("Better.");
  await expect(loadProgram(path, { model: model() })).rejects.toThrow("{ into }");
});

test("a generator's template, further parameters and reasoning survive the file", async () => {
  const [path, used] = [scratchFolder()("program.json"), scriptedModel(() => '{"reasoning":"So.","answer":"Yes"}')];
  const original = generator({
    model: used,
    instructions: "Answer.",
    input: z.object({ text: z.string() }),
    parameters: { policy: parameter("No refunds.", { trainable: false }) },
    template: "{{instructions}} {{policy}} {{format}} {{text}}",
    reasoning: true,
  });
  await saveProgram(original, path);
  const loaded = await loadProgram(path, { model: used });

  expect((await loaded({ text: "a" })).messages).toEqual((await original({ text: "a" })).messages);
  expect(loaded.parameters.policy.trainable).toBe(false);
});
