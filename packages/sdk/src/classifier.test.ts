import { fileURLToPath } from "node:url";
import { scriptedModel } from "@kit/models/testing";
import { runNode, scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { z } from "zod";
import {
  component,
  evaluate,
  exactMatch,
  generator,
  loadProgram,
  optimize,
  saveProgram,
  trainClassifier,
} from "./index.js";

const data = Array.from({ length: 80 }, (_, n) => ({
  input: { text: `${n % 2 ? "refund for order" : "crash on page"} ${n}` },
  target: { queue: n % 2 ? "billing" : "bug" },
}));
const metric = exactMatch("queue");

test("evaluate scores a loaded classifier with no call, and warns of the rows that it learned from", async () => {
  const path = scratchFolder()("program.json");
  await saveProgram(await trainClassifier(data.slice(0, 40)), path);
  const program = await loadProgram(path);
  expect(await evaluate(program, { data: data.slice(40), metric })).toMatchObject({
    score: 1,
    usage: { calls: 0 },
    warnings: [],
  });
  const { warnings } = await evaluate(program, { data: data.slice(30), metric });
  expect(warnings).toEqual([expect.stringContaining("trained on 10 of these 50 rows")]);
});

test("optimize trains the generator beside a classifier, and shows the weights to no model", async () => {
  const asked = [];
  const model = scriptedModel(({ messages }) => {
    asked.push(JSON.stringify(messages));
    if (asked.at(-1).includes("<proposed_variable>")) return "<proposed_variable>Copy it.</proposed_variable>";
    if (asked.at(-1).includes("<feedback")) return "Keep the words.";
    return messages[0].content.startsWith("Copy") ? messages.at(-1).content : "Hello";
  });
  const route = await trainClassifier(data.slice(0, 10));
  const shorten = generator({
    model,
    instructions: "Shorten it.",
    input: z.object({ text: z.string() }),
    demos: false,
  });
  const both = component({ shorten, route }, async (input) => route({ text: await shorten(input) }));
  const result = await optimize(both, { data: data.slice(10), metric });
  expect(result.test.after).toBe(1);
  expect(asked.join()).not.toContain("kit.classifier");
});

test.each([
  ["module", "await import"],
  ["commonjs", "require"],
])("the built loadProgram rebuilds a classifier as %s", async (type, load) => {
  const script = `(async () => {
    const program = await (${load}("@kit/sdk")).loadProgram("../classifier/src/fixtures/classifier-v1.json");
    console.log((await program({ text: "refund" })).value.queue);
  })()`;
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  expect((await runNode([`--input-type=${type}`, "--eval", script], { cwd })).stdout).toBe("billing\n");
});
