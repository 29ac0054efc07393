import { mockProvider, openaiServer, strictServer } from "@kit/test-support";
import { expect, test } from "vitest";
import { conversation } from "../conversation/conversation.js";
import { openai } from "../openai/index.js";
import { openaiCompatible } from "../openai-compatible/index.js";
import { readAll, warnedOf } from "../testing/conformance/model-checks.js";

const respond = mockProvider();
const tools = [{ name: "now", description: "The time.", parameters: { type: "object" } }];
const apis = ({ requests }) => requests.map(({ url }) => url.split("/")[2]);
const optionsOf = (server) => ({ ...server.options, baseUrl: `${server.url}/v1` });
const message = (...content) => ({ type: "message", role: "assistant", content });
const forced = ({ options }) => openai("m", { ...options, api: "responses", maxAttempts: 1 });
const streaming = (events) =>
  openaiServer((_body, response) => {
    response.end(events.map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`).join(""));
  });

const noToolsInChat = (body) =>
  body.messages &&
  body.tools &&
  body.reasoning_effort !== "none" && {
    param: "reasoning_effort",
    message:
      "Function tools with reasoning_effort are not supported for gpt-5.6 in /v1/chat/completions. To use function tools, use /v1/responses or set reasoning_effort to 'none'.",
  };

test.each([openai, (id, options) => openaiCompatible(id, { ...options, provider: "azure" })])(
  "requests with tools move to the Responses API when the server asks, and keep their effort (%#)",
  async (create) => {
    const server = await strictServer(respond, noToolsInChat);
    const model = create("gpt-5.6", { ...optionsOf(server), reasoningEffort: "high" });
    const replies = [await readAll(model.stream("Hi", { tools })), await model.generate("Hi", { tools })];
    await model.generate("Hi");
    expect(replies.map(({ text, warnings }) => [text, warnings])).toEqual(Array(2).fill(["{}", undefined]));
    expect(apis(server)).toEqual(["chat", "responses", "responses", "chat"]);
    expect(server.bodies()[2]).toMatchObject({
      store: false,
      reasoning: { effort: "high" },
      tools: [{ strict: false }],
    });
  },
);

test("a model that only the Responses API serves moves there, and what that API lacks is a warning", async () => {
  const only = { status: 404, message: "This model is only supported in v1/responses and not in v1/chat/completions." };
  const server = await strictServer(respond, (body) => body.messages && only);
  const model = openai("m", optionsOf(server));
  expect(warnedOf(await model.generate("Hi", { seed: 1, stop: ["."], maxTokens: 5 }))).toEqual([
    "seed",
    "stop",
    "maxTokens",
  ]);
  await model.generate("Hi", { tools });
  expect(apis(server)).toEqual(["chat", "responses", "responses"]);
});

test("forced to Chat Completions, it gives up reasoning for tools and says so", async () => {
  const server = await strictServer(respond, noToolsInChat);
  const reply = await openai("gpt-5.6", { ...optionsOf(server), api: "chat" }).generate("Hi", { tools });
  expect([warnedOf(reply), apis(server)]).toEqual([["reasoningEffort"], ["chat", "chat"]]);
  expect(() => openai("m", { api: "other" })).toThrow('api must be "chat" or "responses"');
});

test("a summary or encrypted reasoning that can't be had is no longer asked for, and a schema steps down", async () => {
  const server = await strictServer(
    respond,
    ({ reasoning, include }) =>
      (reasoning.summary && "Your organization must be verified to generate reasoning summaries.") ||
      (include && "Encrypted content is not supported with this model."),
  );
  const schema = { type: "object", properties: { size: { type: "string", enum: ['27"'] } }, required: ["size"] };
  const reply = await forced({ options: optionsOf(server) }).generate("Hi", { reasoningEffort: "low", schema });
  expect(warnedOf(reply)).toEqual(["schema"]);
  expect(server.bodies()[0].text.format).toMatchObject({ type: "json_schema", name: "reply", strict: true });
  expect(server.bodies().at(-1)).toMatchObject({
    reasoning: { effort: "low" },
    text: { format: { type: "json_object" } },
  });
});

const thought = {
  type: "reasoning",
  id: "rs_1",
  summary: [{ type: "summary_text", text: "Hmm." }],
  encrypted_content: "SEALED",
};

test("reasoning goes back unchanged and in order, with the phase of a message", async () => {
  const call = { type: "function_call", call_id: "call_1", name: "now", arguments: "{}" };
  const remark = { ...message({ type: "output_text", text: "One moment." }), phase: "commentary" };
  const server = await openaiServer(() => ({ json: { output: [thought, remark, { ...call, id: "fc_1" }] } }));
  const chat = conversation(forced(server));
  expect(await chat.send("Time?", { tools })).toMatchObject({ reasoning: "Hmm.", finishReason: "tool-calls" });
  await chat.send([{ role: "tool", content: [{ type: "tool-result", callId: "call_1", name: "now", text: "Noon" }] }]);
  expect(server.requests[1].body.input.slice(1)).toEqual([
    thought,
    { role: "assistant", content: "One moment.", phase: "commentary" },
    call,
    { type: "function_call_output", call_id: "call_1", output: "Noon" },
  ]);
});

test("a reply that was cut off while the model thought says so, and its reasoning is not sent back", async () => {
  const json = { status: "incomplete", incomplete_details: { reason: "max_output_tokens" }, output: [thought] };
  const server = await openaiServer(() => ({ json }));
  const chat = conversation(forced(server));
  expect((await chat.send("One")).finishReason).toBe("length");
  await chat.send("Two");
  expect(server.requests[1].body.input.map(({ content }) => content)).toEqual(["One", "Two"]);
});

test("a stream gives the reasoning and a refusal as they come", async () => {
  const server = await streaming([
    { type: "response.reasoning_summary_text.delta", delta: "Hmm." },
    { type: "response.output_item.done", item: thought },
    { type: "response.refusal.delta", delta: "No." },
    { type: "response.output_item.done", item: message({ type: "refusal", refusal: "No." }) },
    { type: "response.completed", response: { output: [] } },
  ]);
  const events = [];
  expect(await readAll(forced(server).stream("Hi"), events)).toMatchObject({
    reasoning: "Hmm.",
    finishReason: "filter",
  });
  expect(events.map(({ type }) => type)).toEqual(["reasoning", "text", "finish"]);
});

test.each([
  [{ type: "error", code: "rate_limit_exceeded", message: "Slow down." }, "rate_limited"],
  [{ type: "response.failed", response: { error: { code: "context_length_exceeded" } } }, "prompt_too_long"],
  [{ type: "response.failed", response: { error: { code: "invalid_image_url" } } }, "bad_request"],
])("the event %j is $1", async (event, code) => {
  const server = await streaming([{ type: "response.created", response: {} }, event]);
  await expect(readAll(forced(server).stream("Hi"))).rejects.toMatchObject({ code });
});
