import { Readable } from "node:stream";
import { conformanceChecks } from "@kit/models/testing";
import { mockProvider, startServer, strictServer } from "@kit/test-support";
import { expect, test } from "vitest";
import { anthropic } from "./anthropic.js";

const respond = mockProvider();
const checks = conformanceChecks({
  endMarker: true,
  create: (options) => anthropic("claude-sonnet-4-5", options),
  respond,
  refusals: true,
  samples: {
    refusal: { content: [], stop_reason: "refusal", stop_details: { category: "cyber" }, usage: { input_tokens: 1 } },
    cacheWrite: { content: [], stop_reason: "end_turn", usage: { input_tokens: 6, cache_creation_input_tokens: 5 } },
  },
});
test.each(checks)("$name", ({ run }) => expect(run()).resolves.toBeUndefined());

const thinking = { type: "thinking", thinking: "Hmm.", signature: "SIGNED" };
const start = {
  type: "message_start",
  message: {
    content: [],
    usage: { input_tokens: 5, cache_read_input_tokens: 20, cache_creation_input_tokens: 10, output_tokens: 1 },
  },
};
const block = (index, content_block, ...deltas) => [
  { type: "content_block_start", index, content_block },
  ...deltas.map((delta) => ({ type: "content_block_delta", index, delta })),
];

async function streamed(events, prompt, options) {
  const server = await startServer(
    (_request, response) =>
      void response.end(events.map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`).join("")),
  );
  const model = anthropic("m", { baseUrl: server.url, apiKey: "x" });
  const { reply } = (await Readable.from(model.stream(prompt, options)).toArray()).at(-1);
  return { reply, sent: server.requests[0].body };
}

test("thinking goes back unchanged, results go first, and usage is the last total with the cached tokens", async () => {
  const events = [
    start,
    ...block(
      0,
      { ...thinking, thinking: "", signature: "" },
      { type: "thinking_delta", thinking: "Hmm." },
      { type: "signature_delta", signature: "SIGNED" },
    ),
    ...block(1, { type: "tool_use", id: "t1", name: "now", input: {} }),
    ...[4, 9].map((output_tokens) => ({
      type: "message_delta",
      delta: { stop_reason: "tool_use" },
      usage: { output_tokens, input_tokens: null },
    })),
  ];
  const { reply } = await streamed(events, "Time?");
  expect(reply.usage).toEqual({ inputTokens: 35, outputTokens: 9, cacheReadTokens: 20, cacheWriteTokens: 10 });

  const { sent } = await streamed(events, [
    { role: "user", content: "Time?" },
    { role: "assistant", content: reply.parts },
    { role: "user", content: "Quickly." },
    { role: "tool", content: [{ type: "tool-result", callId: "t1", name: "now", text: "Noon" }] },
  ]);
  expect(sent.messages.slice(1)).toEqual([
    { role: "assistant", content: [thinking, { type: "tool_use", id: "t1", name: "now", input: {} }] },
    {
      role: "user",
      content: [
        { type: "tool_result", tool_use_id: "t1", content: "Noon" },
        { type: "text", text: "Quickly." },
      ],
    },
  ]);
});

test("a schema is closed and loses its bounds, and one that can't be is a warning", async () => {
  const events = [start, { type: "message_delta", delta: { stop_reason: "end_turn" }, usage: {} }];
  const { sent } = await streamed(events, "Hi", {
    schema: { type: "object", properties: { n: { type: "integer", minimum: 0 } } },
  });
  expect(sent.output_config.format.schema).toEqual({
    type: "object",
    properties: { n: { type: "integer" } },
    required: [],
    additionalProperties: false,
  });
  const { reply } = await streamed(events, "Hi", {
    schema: { type: "object", additionalProperties: { type: "string" } },
  });
  expect(reply.warnings).toMatchObject([{ setting: "schema" }]);
});

test("an error in mid-stream has no status and may pass", async () => {
  const events = [
    start,
    ...block(0, { type: "text", text: "" }, { type: "text_delta", text: "one" }),
    { type: "error", error: { type: "overloaded_error", message: "Overloaded" } },
  ];
  await expect(streamed(events, "Hi")).rejects.toMatchObject({
    code: "server_error",
    status: undefined,
    message: expect.stringContaining("Overloaded"),
  });
});

test("a streamed refusal names its category", async () => {
  const delta = { stop_reason: "refusal", stop_details: { type: "refusal", category: "reasoning_extraction" } };
  expect((await streamed([start, { type: "message_delta", delta, usage: {} }], "Hi")).reply).toMatchObject({
    finishReason: "filter",
    refusalCategory: "reasoning_extraction",
    warnings: [{ message: expect.stringContaining("reasoning_extraction") }],
  });
});

test("the default limit leaves room to think, and gives way to an older model's without a warning", async () => {
  const server = await strictServer(
    respond,
    ({ max_tokens }) =>
      max_tokens > 8192 && `max_tokens: ${max_tokens} > 8192, which is the maximum for claude-3-5-haiku-20241022`,
  );
  const model = anthropic("m", server.options);
  expect([(await model.generate("Hi")).warnings, (await model.generate("Hi")).warnings]).toEqual([
    undefined,
    undefined,
  ]);
  expect(server.bodies().map((body) => body.max_tokens)).toEqual([32_000, 8192, 8192]);
});

test.each(["adaptive thinking is not supported on this model", "This model does not support the effort parameter."])(
  "a model that says '%s' gets a budget that fits the limit",
  async (complaint) => {
    const server = await strictServer(respond, (body) => body.output_config?.effort && complaint);
    const model = anthropic("claude-haiku-4-5", { ...server.options, reasoningEffort: "medium" });
    for (const maxTokens of [undefined, 4000, 500]) {
      expect((await model.generate("Hi", { maxTokens })).warnings.at(-1)).toMatchObject({ setting: "reasoningEffort" });
    }
    expect(server.bodies().map((body) => body.thinking?.budget_tokens ?? body.thinking?.type)).toEqual([
      "adaptive",
      8192,
      2000,
      undefined,
    ]);
  },
);

test("a model that can't turn thinking off thinks little", async () => {
  const complaint = '"thinking.type.disabled" is not supported for this model. Use "thinking.type.adaptive".';
  const server = await strictServer(respond, ({ thinking }) => thinking?.type === "disabled" && complaint);
  const { warnings } = await anthropic("m", server.options).generate("Hi", { reasoningEffort: "none" });
  expect(warnings[0].message).toBe('anthropic:m refused reasoningEffort, so "low" was sent in place of "none".');
  expect(server.bodies()[1]).toMatchObject({ thinking: { type: "adaptive" }, output_config: { effort: "low" } });
});
