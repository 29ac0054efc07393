// A task that nothing can learn: the labels are coin flips, and so are the simulated model's answers.
import { createHash } from "node:crypto";
import { createRandom, defineModel, generator } from "@kit/sdk";
import { z } from "zod";

const usage = { inputTokens: 100, outputTokens: 10 };
const digest = (value) => createHash("md5").update(JSON.stringify(value)).digest();
const simulated = (id, reply) =>
  defineModel({
    provider: "simulated",
    id,
    generate: async ({ messages }) => ({ text: reply(messages), finishReason: "stop", usage }),
  });

/** The first rows are the same whatever the count. `share` of them are labelled `yes`. */
export function noiseRows(seed, count, share = 0.5) {
  const random = createRandom(`rows ${seed}`);
  return Array.from({ length: count }, (_, index) => ({
    input: { text: `topic${index % 7} row${index}` },
    target: { label: random.next() < share ? "yes" : "no" },
  }));
}

/** Each prompt gives other answers, by chance alone. A demo of the very same input is copied, so a leak would pay. */
export function noiseProgram(seed) {
  const model = simulated("noise", (messages) => {
    const demo = messages.findIndex(({ content }) => content === messages.at(-1).content);
    const [coin, grade] = digest([seed, messages]);
    const label = demo < messages.length - 1 ? JSON.parse(messages[demo + 1].content).label : ["yes", "no"][coin % 2];
    return JSON.stringify({ label, confidence: grade / 255 });
  });
  return generator({
    model,
    instructions: "Label the text.",
    input: z.object({ text: z.string() }),
    output: z.object({ label: z.enum(["yes", "no"]), confidence: z.number().optional() }),
  });
}

/** Proposes a new instruction every time. */
export const rewriter = simulated(
  "rewriter",
  (messages) =>
    `<proposed_variable>Label the text in manner ${digest(messages).toString("hex", 0, 4)}.</proposed_variable>`,
);
