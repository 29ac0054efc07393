import { readFileSync } from "node:fs";
import { scriptedModel } from "@kit/models/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { agent, agentMemory } from "../index.js";

const turn = (steps, name) => [
  { role: "user", content: `question ${name}` },
  ...Array.from({ length: steps }, (_, step) => [
    { role: "assistant", content: [{ type: "tool-call", id: `${name}-${step}`, name: "t", arguments: "{}" }] },
    { role: "tool", content: [{ type: "tool-result", callId: `${name}-${step}`, name: "t", text: "a result" }] },
  ]).flat(),
  { role: "assistant", content: `answer ${name}` },
];

test("trimming never parts a call from its result, or loses the latest question and answer", () => {
  fc.assert(
    fc.property(
      fc.array(fc.nat(4), { minLength: 1, maxLength: 6 }),
      fc.integer({ min: 1, max: 400 }),
      (sizes, maxLength) => {
        const memory = agentMemory({ maxLength });
        for (const [name, steps] of sizes.entries()) memory.add(turn(steps, name));
        const { messages } = memory;
        const parts = messages.flatMap(({ content }) => (Array.isArray(content) ? content : []));

        expect(parts.flatMap(({ id }) => id ?? [])).toEqual(parts.flatMap(({ callId }) => callId ?? []));
        expect([messages[0].role, messages.at(-1).content]).toEqual(["user", `answer ${sizes.length - 1}`]);
        expect(messages.length === 2 || messages.length * 8 <= maxLength).toBe(true);
      },
    ),
  );
});

test("a memory of format version 1 opens, serves a model without native tools, and saves again", async () => {
  const memory = agentMemory({
    from: JSON.parse(readFileSync(new URL("fixtures/memory-v1.json", import.meta.url), "utf8")),
  });
  const model = scriptedModel(['{"answer":"You asked about 21."}']);
  await agent({ model }).run("What did I ask?", { memory });

  expect(model.requests[0].messages.slice(1).map(({ content }) => content)).toEqual([
    "Twice 21?",
    '{"thought":"","action":{"tool":"double","arguments":{"n":21}}}',
    "Result of double: 42",
    '{"thought":"","action":{"answer":"42"}}',
    "What did I ask?",
  ]);
  const again = agentMemory({ from: JSON.parse(JSON.stringify(memory)) });
  expect([again.messages.length, again.approvedTools]).toEqual([6, ["double"]]);
  expect(() => agentMemory({ from: { turns: [] } })).toThrow("not a saved memory");
});
