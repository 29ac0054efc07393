import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { generator, saveProgram } from "@kit/autograd";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { z } from "zod";
import { QUEUES, tickets } from "../fixtures/tickets.js";
import { loadProgram, trainClassifier } from "../index.js";
import { createCascade } from "./cascade.js";

const FIXTURE = fileURLToPath(new URL("../fixtures/cascade-v1.json", import.meta.url));
const alwaysBug = () => scriptedModel(() => '{"queue":"bug"}');

async function answersOf(program) {
  const answers = [await program({ text: "refund invoice charge payment" }), await program({ text: "zzz" })];
  return answers.map(({ value, answeredBy }) => [value.queue, answeredBy]);
}
const EXPECTED = [
  ["billing", "classifier"],
  ["bug", "model"],
];

test("the model is asked only where the classifier is unsure, also after saving and loading", async () => {
  const model = alwaysBug();
  const schemas = { input: z.object({ text: z.string() }), output: z.object({ queue: z.enum(QUEUES) }) };
  const cascade = createCascade(
    await trainClassifier(tickets(30)),
    generator({ model, instructions: "Route.", ...schemas }),
    0.8,
  );
  const path = scratchFolder()("cascade.json");
  await saveProgram(cascade, path);
  expect([await answersOf(cascade), await answersOf(await loadProgram(path, { model }))]).toEqual([EXPECTED, EXPECTED]);
  expect(model.requests).toHaveLength(2);
  expect(model.requests[1].messages).toEqual(model.requests[0].messages);
});

test("a cascade of version 1 opens, and needs a model", async () => {
  expect(await answersOf(await loadProgram(FIXTURE, { model: alwaysBug() }))).toEqual(EXPECTED);
  await expect(loadProgram(FIXTURE)).rejects.toThrow("needs a model");
});

test.each([
  ["a threshold above 1", (file) => Object.assign(file.parameters.cascade, { threshold: 2 }), "program_unreadable"],
  ["no model", (file) => Object.assign(file, { steps: {} }), "program_unreadable"],
  [
    "a key in its model's spec",
    (file) => Object.assign(file.steps.model, { model: "a:b?apiKey=c" }),
    "program_unreadable",
  ],
  ["a later version", (file) => Object.assign(file.parameters.cascade, { version: 2 }), "format_too_new"],
])("a file with %s is refused", async (_name, damage, code) => {
  const file = JSON.parse(readFileSync(FIXTURE, "utf8"));
  damage(file);
  const path = scratchFolder({ "cascade.json": JSON.stringify(file) })("cascade.json");
  await expect(loadProgram(path, { model: alwaysBug() })).rejects.toMatchObject({ code });
});
