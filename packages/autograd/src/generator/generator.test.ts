import { scriptedModel } from "@kit/models/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { component, generator, trace, withCandidate } from "../index.js";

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
    "{{ticket}} is not an input (those are: text)",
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
