import { Readable } from "node:stream";
import { conformanceChecks } from "@kit/models/testing";
import { mockProvider, startServer } from "@kit/test-support";
import { expect, test } from "vitest";
import { anthropic } from "./anthropic.js";

const checks = conformanceChecks({
  endMarker: true,
  create: (options) => anthropic("claude-sonnet-4-5", options),
  respond: mockProvider(),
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
