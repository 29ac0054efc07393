import { withCandidate } from "@kit/autograd";
import { withCache } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { calling, doubler, nativeModel } from "../../test/script.js";
import { agent, agentMemory } from "../index.js";

const systemOf = ({ messages }) => messages[0].content;

test("instructions take the agent's variables and the run's, and only tools get the data", async () => {
  const model = nativeModel(({ messages }) => (messages.length === 2 ? calling(["double", { n: 1 }]) : "Done."));
  const double = doubler();
  const helper = agent({
    model,
    tools: [double],
    instructions: "Help {{name}} in {{language}}.",
    variables: { language: "French" },
  });
  await helper.run("Go.", { variables: { name: "{{Ada}}" }, data: { token: "hunter2" } });

  expect(model.requests.map(systemOf)).toEqual(Array(2).fill(expect.stringContaining("Help {{Ada}} in French.")));
  expect(double.run.mock.calls[0][1].data).toEqual({ token: "hunter2" });
  expect(JSON.stringify(model.requests)).not.toContain("hunter2");
  await expect(helper.run("Go.")).rejects.toMatchObject({ code: "missing_variable" });
});

test("examples are shown as they were written", async () => {
  const model = nativeModel(["Done."]);
  await agent({ model, examples: ["For {{2}}, call double."] }).run("Go.");
  expect(systemOf(model.requests[0])).toContain("\n\nExamples:\n<example>\nFor {{2}}, call double.\n</example>");
  expect(() => agent({ model, examples: [{ input: {} }] })).toThrow("go in demos");
});

test("one run can pass over the cache, in the programs that are its tools too", async () => {
  let asked = 0;
  const fallbackModel = withCache(scriptedModel(() => `Reply ${++asked}`));
  const model = nativeModel(({ messages }) =>
    messages.length === 2 ? calling(["ask_model", { question: "?" }]) : messages[3].content[0].text,
  );
  const helper = agent({ model: withCache(model), fallbackModel });
  const answers = [];
  for (const refresh of [false, false, true, false]) answers.push((await helper.run("Go.", { refresh })).answer);
  expect([answers, model.requests.length]).toEqual([["Reply 1", "Reply 1", "Reply 2", "Reply 2"], 4]);
});

test("a model that refuses to write its thought is asked without one for the rest of the run, and thinks instead", async () => {
  const refusal = { text: "", finishReason: "filter", refusalCategory: "reasoning_extraction" };
  function reply({ messages, schema }) {
    if (JSON.stringify([messages, schema]).includes("thought")) return refusal;
    if (messages.length > 2) return '{"action":{"answer":"2"}}';
    return { text: '{"action":{"tool":"double","arguments":{"n":1}}}', reasoning: "I should double it." };
  }
  const model = scriptedModel(reply, { capabilities: { reasoning: true } });
  const result = await agent({ model, tools: [doubler()] }).run("Go.");

  expect(result).toMatchObject({ answer: "2", steps: [{ thought: "I should double it." }, {}], usage: { calls: 3 } });
  expect(model.requests.map(({ reasoningEffort }) => reasoningEffort)).toEqual([undefined, "medium", "medium"]);
});

test("reasoning in the value of the demos changes no request", async () => {
  const model = scriptedModel(() => '{"answer":"2"}');
  const helper = agent({ model, tools: [doubler()] });
  await helper.run("Go.");
  await withCandidate(helper, { demos: { examples: [], reasoning: true } }).run("Go.");
  expect(model.requests[1]).toEqual(model.requests[0]);
});

test("a tool that ends the run gives the answer, even on the last step, unless it fails", async () => {
  const memory = agentMemory();
  const run = ({ n }) => (n > 0 ? { total: 2 * n } : Promise.reject(new Error("Too small.")));
  const model = nativeModel([calling(["double", { n: 0 }]), calling(["double", { n: 2 }])]);
  const output = z.object({ total: z.number() });
  const result = await agent({ model, tools: [doubler({ run, endsRun: true })], output, maxSteps: 2 }).run("Go.", {
    memory,
  });

  expect(result).toMatchObject({ answer: { total: 4 }, usage: { calls: 2 } });
  expect(memory.messages.at(-1)).toEqual({ role: "assistant", content: [{ type: "text", text: '{"total":4}' }] });
});

test("the answer of a tool that ends the run is its whole result, and nothing else", async () => {
  const tools = [doubler({ run: ({ n }) => ({ total: 2 * n }), endsRun: true, needsApproval: true })];
  const model = nativeModel([calling(["double", { n: 1 }])]);
  const approve = () => ({ decision: "once", args: { n: 2 } });
  expect((await agent({ model, tools, approve, maxObservationLength: 5 }).run("Go.")).answer).toBe('{"total":4}');
});

test("a run's variable that is undefined leaves the agent's default in place", async () => {
  const model = nativeModel(["Done."]);
  const support = agent({ model, instructions: "Help {{customer}}.", variables: { customer: "a guest" } });
  await support.run("Go.", { variables: { customer: undefined } });
  expect(model.requests[0].messages[0].content).toContain("Help a guest.");
});
