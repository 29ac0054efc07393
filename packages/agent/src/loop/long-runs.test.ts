import { ModelError, textOf } from "@kit/models";
import { expect, test, vi } from "vitest";
import { calling, doubler, nativeModel, observations } from "../../test/script.js";
import { agent, agentMemory } from "../index.js";

const lengthOf = ({ messages }) => messages.map(textOf).join("").length;

/** A model whose context holds `most` characters. */
const smallModel = (most, reply) =>
  nativeModel((request) => {
    if (lengthOf(request) > most) throw new ModelError("prompt_too_long", "Too long.");
    return reply(request);
  });

test("when results outgrow the context the oldest are shortened, and no tool runs twice", async () => {
  const double = doubler({ run: vi.fn(({ n }) => String(n).repeat(2000)) });
  const model = smallModel(7000, ({ messages }) => {
    const made = messages.filter(({ role }) => role === "tool").length;
    return made < 6 ? calling(["double", { n: made }]) : "Done.";
  });
  const result = await agent({ model, tools: [double] }).run("Go.");
  const sent = model.requests
    .at(-1)
    .messages.filter(({ role }) => role === "tool")
    .map(({ content }) => content[0].text);

  expect([result.answer, double.run.mock.calls.length]).toEqual(["Done.", 6]);
  expect([sent[0], sent[5]]).toEqual([expect.stringMatching(/^0{200}\n\[Shortened/), "5".repeat(2000)]);
  expect(observations(result).map(({ length }) => length)).toEqual(Array(6).fill(2000));
});

test("when the arguments of calls outgrow the context the oldest are shortened", async () => {
  const note = "x".repeat(2000);
  const model = smallModel(7000, ({ messages }) =>
    messages.filter(({ role }) => role === "tool").length < 6 ? calling(["double", { n: 1, note }]) : "Done.",
  );
  const result = await agent({ model, tools: [doubler()] }).run("Go.");
  const sent = model.requests.at(-1).messages.filter(({ role }) => role === "assistant");
  const notes = sent.map(({ content }) => JSON.parse(content[0].arguments).note);

  expect([result.answer, result.steps[0].calls[0].args.note]).toEqual(["Done.", note]);
  expect([notes[0], notes[5]]).toEqual([expect.stringMatching(/^x{200}\n\[Shortened/), note]);
});

test("one result that is longer than the context is cut, and a short memory stays", async () => {
  const memory = agentMemory();
  memory.add([
    { role: "user", content: "I am Ada." },
    { role: "assistant", content: "Hello." },
  ]);
  const model = smallModel(3000, ({ messages }) =>
    messages.at(-1).role === "tool" ? "Done." : calling(["double", { n: 1 }]),
  );
  const result = await agent({ model, tools: [doubler({ run: () => "x".repeat(19_000) })] }).run("Go.", { memory });
  expect([result.answer, model.requests.at(-1).messages[1].content]).toEqual(["Done.", "I am Ada."]);
  expect(lengthOf(model.requests.at(-1))).toBeGreaterThan(1500);
});

test("when a memory outgrows the context its oldest turns are left out, and every turn is answered", async () => {
  const memory = agentMemory();
  const model = smallModel(3000, () => "a".repeat(500));
  const talker = agent({ model });
  for (let turn = 1; turn <= 12; turn++)
    expect((await talker.run(`Question ${turn}`, { memory })).stopReason).toBe("answer");

  const sent = model.requests.at(-1).messages.slice(1);
  expect([sent[0].role, sent.at(-3).content, sent.at(-1).content]).toEqual(["user", "Question 11", "Question 12"]);
  expect(memory.messages).toHaveLength(24);
});

test("a question that is too long by itself is an error, after one request", async () => {
  const model = smallModel(1000, () => "Done.");
  await expect(agent({ model }).run("q".repeat(2000))).rejects.toMatchObject({ code: "prompt_too_long" });
  expect(model.requests).toHaveLength(1);
});

test("after an outage the steps and the usage can be had", async () => {
  const onEnd = vi.fn();
  const model = nativeModel([calling(["double", { n: 1 }]), new ModelError("server_error", "Down.")]);
  await expect(agent({ model, tools: [doubler()] }).run("Go.", { onEnd })).rejects.toThrow("Down.");
  expect(onEnd.mock.calls).toMatchObject([
    [{ steps: [{ calls: [{ value: 2 }] }], usage: { calls: 1, inputTokens: 10 } }],
  ]);
});

test("after an abort within a step, the calls that ended are told from those that were cut short", async () => {
  const controller = new AbortController();
  const onEnd = vi.fn();
  const run = ({ n }) => (n === 1 ? "Sent." : new Promise(() => {}));
  const model = nativeModel([calling(["double", { n: 1 }], ["double", { n: 2 }])]);
  async function readUntilOneEnds() {
    for await (const { type } of agent({ model, tools: [doubler({ run })] }).stream("Go.", {
      onEnd,
      signal: controller.signal,
    })) {
      if (type === "tool-end") controller.abort(new Error("Stop."));
    }
  }
  await expect(readUntilOneEnds()).rejects.toThrow("Stop.");
  expect(observations(onEnd.mock.calls[0][0])).toEqual(["Sent.", expect.stringContaining("may have had its effect")]);
});

test("a run's usage counts the tokens of the prompt cache", async () => {
  const usage = { inputTokens: 100, outputTokens: 1, cacheReadTokens: 60, cacheWriteTokens: 30 };
  const model = nativeModel([
    { ...calling(["double", { n: 1 }]), usage },
    { text: "Done.", usage },
  ]);
  const result = await agent({ model, tools: [doubler()] }).run("Go.");
  expect(result.usage).toMatchObject({ inputTokens: 200, cacheReadTokens: 120, cacheWriteTokens: 60 });
});
