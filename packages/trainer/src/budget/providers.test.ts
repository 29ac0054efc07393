import { groq } from "@kit/models/groq";
import { openaiCompatible } from "@kit/models/openai-compatible";
import { chatCompletion, openaiServer, scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { task, taskReply, triageOn } from "../../test/simulation.js";
import { demoOptimizer, evaluate, optimize } from "../index.js";

const run = (model, options) => optimize(triageOn(model), task({ optimizers: [demoOptimizer()], ...options }));

test("a run warns once of each step down, and its replay gives the same result", async () => {
  const refused = (message) => ({ status: 400, json: { error: { message } } });
  const server = await openaiServer((body) => {
    if ("temperature" in body) return refused("Unsupported parameter: 'temperature'.");
    return body.response_format.json_schema
      ? refused("This response_format type is unavailable now")
      : taskReply(body).text;
  });
  const model = () => openaiCompatible("m", { ...server.options, temperature: 0 });
  const [dir, heard] = [scratchFolder()(), []];
  const result = await run(model(), { dir, onEvent: ({ message }) => heard.push(message) });
  const stepsIn = (messages) => messages.flatMap((message) => /refused (\w+), so/.exec(message)?.[1] ?? []);
  expect(stepsIn(heard)).toEqual(["schema", "temperature"]);
  // A generator's prompt has the format already.
  expect(server.requests.at(-1).body.messages[0].content).not.toContain("It must fit this JSON Schema");

  const sent = server.requests.length;
  const replayed = await run(model(), { dir, offline: true });
  expect([replayed.test, stepsIn(replayed.warnings)]).toEqual([result.test, ["schema", "temperature"]]);
  expect(server.requests).toHaveLength(sent);
});

test.each([
  [undefined, undefined],
  [{ input: 1, output: 1 }, { usd: 5 }],
])("a run is charged what OpenRouter says that it billed (price: %j)", async (price, budget) => {
  const server = await openaiServer((body) => {
    const { json } = chatCompletion(taskReply(body).text);
    return { json: { ...json, usage: { ...json.usage, cost: 0.002 } } };
  });
  const result = await run(openaiCompatible("m", { ...server.options, provider: "openrouter", price }), { budget });
  expect(result.usage.usd).toBeCloseTo(0.002 * server.requests.length);
  expect(result.usdPer1000.after).toBeCloseTo(2);
});

test("an evaluation lists each step down once", async () => {
  const refusal = { status: 400, json: { error: { message: "Unsupported parameter: 'temperature'." } } };
  const server = await openaiServer((body) => ("temperature" in body ? refusal : taskReply(body).text));
  const { warnings } = await evaluate(triageOn(openaiCompatible("m", { ...server.options, temperature: 0 })), task());
  expect(warnings.filter((warning) => warning.includes("refused"))).toEqual([
    "openai-compatible:m refused temperature, so it was left out.",
  ]);
});

test("replies that are recovered from Groq's errors are charged by estimate under a cap on money", async () => {
  const server = await openaiServer((body) => ({
    status: 400,
    json: { error: { code: "json_validate_failed", failed_generation: taskReply(body).text } },
  }));
  const model = groq("m", { ...server.options, price: { input: 1, output: 1 } });
  const { usage } = await run(model, { budget: { usd: 1 } });
  const characters = server.requests.reduce((sum, { body }) => sum + JSON.stringify(body.messages).length, 0);
  expect(usage.usd).toBeGreaterThan(characters / 4 / 1e6);
});
