import { readFileSync } from "node:fs";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { z } from "zod";
import { component, generator, parameter, saveProgram, stepsOf, withCandidate } from "../index.js";

const input = z.object({ text: z.string() });
const shared = parameter("Be brief.");
const draft = generator({ model: scriptedModel([], { id: "small" }), instructions: shared, input, reasoning: true });
const polish = generator({
  model: scriptedModel([]),
  instructions: shared,
  input,
  output: z.string(),
  settings: { seed: 1 },
});
// A part may be called `steps`.
const program = component({ steps: component({ draft }, draft), polish }, polish);

test("a generator is its own step", () => {
  expect(stepsOf(draft)).toMatchObject({
    "": {
      kind: "generator",
      model: { id: "small" },
      input: { required: ["text"] },
      layout: { reasoning: true },
      paths: { instructions: "instructions", demos: "demos" },
    },
  });
});

test("nested steps are listed by path, with a shared parameter under its one path and the candidate's value", () => {
  const steps = stepsOf(withCandidate(program, { "steps.draft.instructions": "Be clear." }));
  expect(Object.keys(steps)).toEqual(["steps.draft", "polish"]);
  expect(steps.polish).toMatchObject({ output: { type: "string" }, settings: { seed: 1 } });
  expect(steps.polish.paths).toEqual({ instructions: "steps.draft.instructions", demos: "polish.demos" });
  expect(steps.polish.parameters.instructions.value).toBe("Be clear.");
  expect(stepsOf(program).polish.parameters.instructions.value).toBe("Be brief.");
});

test("a hand-made program has the steps whose parameters it lists, and one without a model has none", () => {
  expect(Object.keys(stepsOf({ parameters: draft.parameters }))).toEqual([""]);
  expect(stepsOf(component({ shared }, () => shared))).toEqual({});
});

test("a saved component says what its values were made for", async () => {
  const path = scratchFolder()("program.json");
  await saveProgram(program, path);
  expect(JSON.parse(readFileSync(path, "utf8")).steps).toMatchObject({
    "steps.draft": { model: "scripted:small", reasoning: true },
    polish: { model: "scripted:test", settings: { seed: 1 } },
  });
});
