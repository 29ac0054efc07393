import { readFileSync, writeFileSync } from "node:fs";
import { defineModel } from "@kit/models";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { z } from "zod";
import { generator, loadProgram, saveProgram, withCandidate } from "../index.js";

const usage = { inputTokens: 1, outputTokens: 1 };
const refusal = (refusalCategory) => ({ text: "", finishReason: "filter", refusalCategory, usage });
const asksForField = ({ schema }) => "reasoning" in schema.properties;
const written = () => ({ text: '{"reasoning":"So.","answer":{"queue":"bug"}}', finishReason: "stop", usage });

/** A model that can think. `withField` is its reply to a request for a reasoning field. */
function thinker(withField = written, capabilities = { reasoning: true }) {
  const requests = [];
  async function generate(request) {
    requests.push(request);
    return asksForField(request)
      ? withField()
      : { text: '{"queue":"bug"}', reasoning: "Hmm.", finishReason: "stop", usage };
  }
  return { ...defineModel({ provider: "p", id: "m", capabilities, generate }), requests };
}

const triageOn = (model, settings) =>
  generator({
    model,
    settings,
    instructions: "Route it.",
    input: z.object({ text: z.string() }),
    output: z.object({ queue: z.enum(["billing", "bug"]) }),
    reasoning: true,
    demos: [{ input: { text: "a" }, output: { queue: "bug" }, reasoning: "Because." }],
  });

test("a model that can think is asked to, and nothing in the prompt asks for its reasoning", async () => {
  const model = thinker();
  expect(await triageOn(model)({ text: "b" })).toMatchObject({ value: { queue: "bug" }, reasoning: "Hmm." });
  expect(JSON.stringify(model.requests[0].messages)).not.toMatch(/reasoning|Because/);
  for (const reasoningEffort of ["high", "none"]) await triageOn(model, { reasoningEffort })({ text: "b" });
  expect(model.requests.map((request) => [request.reasoningEffort, asksForField(request)])).toEqual([
    ["medium", false],
    ["high", false],
    ["none", true],
  ]);
});

test("a version 1 program sends what it always did, with or without its code, and after it is saved again", async () => {
  const [inFolder, model] = [scratchFolder(), thinker()];
  const before = thinker(written, {});
  await triageOn(before)({ text: "b" });
  await saveProgram(triageOn(model), inFolder("1.json"));
  writeFileSync(inFolder("1.json"), JSON.stringify({ ...JSON.parse(readFileSync(inFolder("1.json"))), version: 1 }));

  const loaded = await loadProgram(inFolder("1.json"), { model });
  await saveProgram(withCandidate(loaded, { demos: loaded.parameters.demos.value }), inFolder("2.json"));
  const others = [
    await loadProgram(inFolder("1.json"), { into: triageOn(model) }),
    await loadProgram(inFolder("2.json"), { model }),
  ];
  for (const program of [loaded, ...others]) await program({ text: "b" });
  expect(model.requests).toEqual(Array(3).fill(before.requests[0]));
});

test("a model that refuses to write its reasoning is asked to think instead, in a stream too", async () => {
  const model = thinker(() => refusal("reasoning_extraction"), {});
  const events = [];
  for await (const event of triageOn(model).stream({ text: "b" })) events.push(event);
  expect([events[0].partial, events[1].result.reasoning]).toEqual([{ queue: "bug" }, "Hmm."]);
  expect(model.requests.map(asksForField)).toEqual([true, false]);
});

test("any other refusal is an error that names its category", async () => {
  const model = thinker(() => refusal("cyber"), {});
  await expect(triageOn(model)({ text: "b" })).rejects.toMatchObject({
    code: "reply_filtered",
    message: expect.stringContaining("(cyber)"),
  });
  expect(model.requests).toHaveLength(1);
});
