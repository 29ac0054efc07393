import { defineModel } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { backward, component, generator, parameter, trace, withCandidate } from "../index.js";

const triageWith = (options) =>
  generator({
    model: scriptedModel(() => '{"queue":"bug"}'),
    instructions: "Route it.",
    input: z.object({ text: z.string() }),
    output: z.object({ queue: z.enum(["billing", "bug"]) }),
    ...options,
  });
const demo = (text, queue) => ({ input: { text }, output: { queue }, exampleId: text });
const contents = ({ messages }) => messages.map(({ content }) => content);

test("it sends the instructions, the demos as turns and the input, and gives a typed value", async () => {
  const result = await triageWith({ demos: [demo("Refund me", "billing")] })({ text: "It {{crashes}}" });
  expect(result.value).toEqual({ queue: "bug" });
  expect(result.messages).toEqual([
    { role: "system", content: 'Route it.\n\nReply with JSON only, in this form:\n{"queue": "billing" | "bug"}' },
    { role: "user", content: "Refund me" },
    { role: "assistant", content: '{"queue":"billing"}' },
    { role: "user", content: "It {{crashes}}" },
  ]);
});

test("instructions may place fields, and the others still reach the model", async () => {
  const input = z.object({ text: z.string(), "plan name": z.string() });
  const program = triageWith({ instructions: "Route: {{text}}", input, output: undefined });
  expect(contents(await program({ text: "Help", "plan name": "Pro" }))).toEqual(["Route: Help\n\nplan name: Pro"]);
});

test("a placeholder that is no input, and an input that doesn't fit, are refused", async () => {
  expect(() => triageWith({ instructions: "Route {{ticket}}" })).toThrow(
    "{{ticket}} is not an input or a parameter (those are: text)",
  );
  await expect(triageWith()({ text: 1 })).rejects.toMatchObject({ code: "invalid_input" });
});

test("nearest demos are picked for each call, and a training row never retrieves itself", async () => {
  const examples = [demo("app crashes", "bug"), demo("charged twice", "billing"), demo("charged again", "billing")];
  const program = withCandidate(triageWith(), { demos: { examples, nearest: 1 } });
  const input = { text: "charged twice" };

  expect(contents(await program(input))[1]).toBe("charged twice");
  expect(contents((await trace(program, input, { exampleId: "charged twice" })).calls[0])[1]).toBe("charged again");
  expect(contents(await program({ text: "zzz" }))).toHaveLength(4);
});

test("a reply that can't be read throws, and a trace keeps the call", async () => {
  const program = triageWith({ model: scriptedModel(() => "Hmm.") });
  await expect(program({ text: "a" })).rejects.toMatchObject({ name: "ParseError", text: "Hmm." });
  expect(await trace(program, { text: "a" })).toMatchObject({ ok: false, calls: [{ reply: { text: "Hmm." } }] });
});

test("candidates run at once, beside the original, and stack", async () => {
  const triage = triageWith();
  const outer = component({ triage, again: triage }, (input) => triage(input));
  const a = withCandidate(outer, { "triage.instructions": "A" });
  const b = withCandidate(a, { "triage.instructions": "B" });

  const results = await Promise.all([a, b, outer, triage].map((program) => program({ text: "x" })));
  expect(results.map((result) => contents(result)[0].split("\n")[0])).toEqual(["A", "B", "Route it.", "Route it."]);
  expect(Object.keys(outer.parameters)).toEqual(["triage.instructions", "triage.demos"]);
});

test("a component's signal reaches its steps", async () => {
  const [triage, controller] = [triageWith(), new AbortController()];
  const outer = component({ triage }, (input) => {
    controller.abort(new Error("stop"));
    return triage(input);
  });
  await expect(outer({ text: "x" }, { signal: controller.signal })).rejects.toThrow("stop");
});

test("part of a prompt can be frozen while the rest is trained", async () => {
  const parameters = { policy: parameter("No refunds.", { trainable: false }), tone: parameter("Be kind.") };
  const program = withCandidate(triageWith({ instructions: "{{policy}} {{tone}}", parameters }), { tone: "Be brief." });
  const [result, critic] = [await program({ text: "Hi" }), scriptedModel(["Vague."])];
  const gradients = await backward(result, { feedback: "Wrong.", model: critic });

  expect(result.messages[0]).toMatchObject({
    role: "system",
    content: expect.stringMatching(/^No refunds. Be brief./),
  });
  expect(["policy", "tone"].map((name) => gradients.of(program.parameters[name]).length)).toEqual([0, 1]);
});

test("a template of one's own lays everything out", async () => {
  const template =
    "{{#system}}{{instructions}}{{#each demos}} {{input.text}}={{output}}{{/each}}{{/system}}{{#user}}Q: {{text}}{{/user}}";
  const program = triageWith({ template, demos: [demo("a", "bug")] });
  expect(contents(await program({ text: "b" }))).toEqual(['Route it. a={"queue":"bug"}', "Q: b"]);
  expect(triageWith({ template: "{{instructions}} {{text}}" }).parameters.demos.trainable).toBe(false);
});

test.each([
  [{ template: "{{txt}}" }, "{{txt}}, which is neither"],
  [{ parameters: { tone: parameter("x") } }, "place as {{tone}}"],
  [{ parameters: { text: parameter("x") } }, "two meanings"],
  [{ images: ["photo"] }, "not an input"],
])("set-up %# is refused: $1", (options, message) => {
  expect(() => triageWith(options)).toThrow(message);
});

test("reasoning comes before the answer, in demos too, and stays out of the value", async () => {
  const model = scriptedModel(['{"reasoning":"It crashes.","answer":{"queue":"Bug"}}']);
  const result = await triageWith({ model, reasoning: true, demos: [{ ...demo("a", "bug"), reasoning: "So." }] })({
    text: "b",
  });
  expect([result.value, result.reasoning]).toEqual([{ queue: "bug" }, "It crashes."]);
  expect(Object.keys(model.requests[0].schema.properties)).toEqual(["reasoning", "answer"]);
  expect(contents(result)[2]).toBe('{"reasoning":"So.","answer":{"queue":"bug"}}');
});

test("a model without native schemas gets only the format instructions", async () => {
  const model = scriptedModel(['{"queue":"bug"}'], { capabilities: { schema: false } });
  await triageWith({ model })({ text: "a" });
  expect(model.requests[0].schema).toBeUndefined();
  expect(model.requests[0].messages[0].content).toContain("Reply with JSON");
});

test("images go as images", async () => {
  const [input, photo] = [z.object({ text: z.string(), photo: z.string() }), "data:image/png;base64,AA=="];
  expect(contents(await triageWith({ input, images: ["photo"] })({ text: "What?", photo }))[1]).toEqual([
    { type: "image", url: photo },
    { type: "text", text: "text: What?" },
  ]);
});

test("a candidate streams text with the value so far, then its result", async () => {
  const pieces = ['{"note":"he', 'llo"}'];
  const reply = { text: pieces.join(""), finishReason: "stop", usage: { inputTokens: 1, outputTokens: 2 } };
  async function* stream() {
    yield* pieces.map((text) => ({ type: "text", text }));
    yield { type: "finish", reply };
  }
  const model = defineModel({ provider: "scripted", id: "test", generate: async () => reply, stream });
  const program = withCandidate(triageWith({ model, output: z.object({ note: z.string() }) }), {
    instructions: "Other.",
  });

  const events = [];
  for await (const event of program.stream({ text: "a" })) events.push(event);
  expect(events.slice(0, 2).map(({ partial }) => partial)).toEqual([{ note: "he" }, { note: "hello" }]);
  expect([events[2].result.value, events[2].result.usage]).toEqual([{ note: "hello" }, reply.usage]);
  expect(contents(events[2].result)[0]).toMatch(/^Other./);
});
