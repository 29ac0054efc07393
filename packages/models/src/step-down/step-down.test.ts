import { mockProvider, strictServer } from "@kit/test-support";
import { expect, test } from "vitest";
import { withCache } from "../cache/with-cache.js";
import { google } from "../google/index.js";
import { openai } from "../openai/index.js";
import { openaiCompatible } from "../openai-compatible/index.js";
import { readAll, warnedOf } from "../testing/conformance/model-checks.js";

const respond = mockProvider();
const labelled = (...labels) => ({
  type: "object",
  properties: { label: { type: "string", enum: labels } },
  required: ["label"],
});
const formats = (server) => server.bodies().map((body) => body.response_format?.type);

async function clientOf(create, complain, id = "m") {
  const server = await strictServer(respond, complain);
  return {
    server,
    model: create(id, { ...server.options, baseUrl: `${server.url}${create === google ? "" : "/v1"}` }),
  };
}

const defaultTemperatureOnly = ({ temperature = 1, reasoning_effort }) =>
  temperature !== 1 &&
  reasoning_effort !== "none" && {
    param: "temperature",
    message: `Unsupported value: 'temperature' does not support ${temperature} with this model.`,
  };

test("a temperature is left out only where the server refuses it", async () => {
  const { server, model } = await clientOf(openai, defaultTemperatureOnly);
  expect((await model.generate("Hi", { temperature: 0 })).warnings).toEqual([
    {
      code: "unsupported_setting",
      setting: "temperature",
      message: "openai:m refused temperature, so it was left out.",
    },
  ]);
  for (const settings of [{ temperature: 0.5 }, { temperature: 1 }, { temperature: 0, reasoningEffort: "none" }])
    await model.generate("Hi", settings);
  expect(server.bodies().map((body) => body.temperature)).toEqual([0, undefined, undefined, 1, 0]);
});

test("a complaint about reasoning models doesn't cost the effort", async () => {
  const { model } = await clientOf(openai, (body) => body.top_p && "Reasoning models do not take top_p.");
  expect(warnedOf(await model.generate("Hi", { topP: 0.5, reasoningEffort: "low" }))).toEqual(["topP"]);
});

test("a cache keeps the reply under the caller's request, with its warning", async () => {
  const { server, model } = await clientOf(openai, defaultTemperatureOnly);
  const cached = withCache(model);
  const { warnings } = await cached.generate("Hi", { temperature: 0 });
  expect(await cached.generate("Hi", { temperature: 0 })).toMatchObject({ cached: true, warnings });
  expect(server.requests).toHaveLength(2);
});

test("several settings are stepped down in one call, and a word in the model's name is no setting", async () => {
  const id = "grok-fast-reasoning";
  const complain = (body) => {
    const refused = ["stop", "seed", "stream_options"].find((name) => name in body);
    return refused && `Model ${id} does not support parameter ${refused}.`;
  };
  const { server, model } = await clientOf(openaiCompatible, complain, id);
  const reply = await readAll(model.stream("Hi", { stop: ["."], seed: 1, reasoningEffort: "low" }));
  expect(warnedOf(reply)).toEqual(["seed", "stop"]);
  expect(Object.keys(server.bodies().at(-1))).toEqual(["model", "messages", "reasoning_effort", "stream"]);
});

test.each([
  [openai, "max_completion_tokens", "max_tokens"],
  [openaiCompatible, "max_tokens", "max_completion_tokens"],
])("a token limit goes under its other name (%#)", async (create, refused, known) => {
  const { server, model } = await clientOf(create, (body) => refused in body && `Unsupported parameter: '${refused}'.`);
  for (const maxTokens of [50, 60]) expect(warnedOf(await model.generate("Hi", { maxTokens }))).toEqual(["maxTokens"]);
  expect(server.bodies().map((body) => body[known])).toEqual([undefined, 50, 60]);
});

test("a token limit, the tools and a ban on calling them are never left out", async () => {
  const tools = [{ name: "now", description: "", parameters: { type: "object" } }];
  const { server, model } = await clientOf(openai, () => "Invalid max_tokens, tools and tool_choice.");
  await expect(model.generate("Hi", { maxTokens: 50, tools, toolChoice: "none" })).rejects.toThrow(
    "Invalid max_tokens",
  );
  expect(server.requests).toHaveLength(1);
});

test("a label with a quotation mark moves its own schema to JSON mode, and no other", async () => {
  const { server, model } = await clientOf(openai);
  for (const label of ['27" monitor', '27" monitor', "mouse"]) await model.generate("Hi", { schema: labelled(label) });
  expect(formats(server)).toEqual(["json_schema", "json_object", "json_object", "json_schema"]);
  expect(server.bodies()[1].messages[0]).toEqual({
    role: "system",
    content: `Reply with JSON only. It must fit this JSON Schema:\n${JSON.stringify(labelled('27" monitor'))}`,
  });
});

test("a server without schemas is asked for one once, and a prompt that has the format stays as it is", async () => {
  const complain = (body) => body.response_format.json_schema && "This response_format type is unavailable now";
  const { server, model } = await clientOf(openaiCompatible, complain);
  const messages = [
    { role: "system", content: 'Reply in JSON: {"label": "a" | "b"}' },
    { role: "user", content: "Hi" },
  ];
  for (const label of ["a", "b"]) await model.generate(messages, { schema: labelled(label) });
  expect(formats(server)).toEqual(["json_schema", "json_object", "json_object"]);
  expect(server.bodies()[2].messages).toEqual(messages);
});

test("a server without JSON mode gets the format in the prompt, once, and the caller one warning", async () => {
  const { server, model } = await clientOf(
    openai,
    (body) => body.response_format && "response_format is not supported",
  );
  const first = await model.generate("Hi", { schema: labelled("a") });
  expect(first.warnings).toMatchObject([{ message: expect.stringContaining("only described in the prompt") }]);
  expect((await model.generate("Hi", { schema: labelled("a") })).warnings).toEqual(first.warnings);
  expect(formats(server)).toEqual(["json_schema", "json_object", undefined, undefined]);
  expect(server.bodies()[3].messages).toEqual(server.bodies()[1].messages);
});

test("Gemini: many labels go into the prompt, and a model that must think thinks little", async () => {
  const complain = ({ generationConfig: { responseJsonSchema, thinkingConfig } }) =>
    (responseJsonSchema && "The specified schema produces a constraint that has too many states for serving.") ||
    (thinkingConfig.thinkingBudget === 0 && "Budget 0 is invalid. This model only works in thinking mode.");
  const { server, model } = await clientOf(google, complain);
  const schema = labelled(...Array.from({ length: 150 }, (_item, index) => `label ${index}`));
  expect(warnedOf(await model.generate("Hi", { schema, reasoningEffort: "none" }))).toEqual([
    "reasoningEffort",
    "schema",
  ]);
  expect(server.bodies()[2]).toMatchObject({
    systemInstruction: { parts: [{ text: expect.stringContaining("label 149") }] },
    generationConfig: { responseMimeType: "application/json", thinkingConfig: { thinkingBudget: 1024 } },
  });
});

test("the complaint of the provider behind a router is read", async () => {
  const complain = (body) =>
    body.top_p && { message: "Provider returned error", metadata: { raw: "top_p is refused" } };
  const { model } = await clientOf(openaiCompatible, complain);
  expect(warnedOf(await model.generate("Hi", { topP: 0.5 }))).toEqual(["topP"]);
});
