import { setTimeout } from "node:timers/promises";
import { startServer } from "@kit/test-support";
import { describe, expect, test } from "vitest";
import { readChatStream } from "./chat-completions/chat-stream.js";
import { readGeminiStream } from "./google/gemini-reply.js";
import { google } from "./google/index.js";
import { groq } from "./groq/index.js";
import { openai } from "./openai/index.js";
import { openaiCompatible } from "./openai-compatible/index.js";
import { readAll } from "./testing/conformance/model-checks.js";

const chat = (delta, finish_reason) => ({ choices: [{ delta, finish_reason }] });
const gemini = (text, fields) => ({ candidates: [{ content: { parts: [{ text }] }, ...fields }] });
const frame = (event) => `data: ${JSON.stringify(event)}\n\n`;

/** Reads `events`, and counts the items of every list that is spread or looped over meanwhile. */
async function countingItems(read, events) {
  async function* arriving() {
    yield* events;
  }
  const original = Array.prototype[Symbol.iterator];
  let items = 0;
  Array.prototype[Symbol.iterator] = function () {
    items += this.length;
    return original.call(this);
  };
  try {
    const reading = read(arriving());
    for (;;) {
      const { done, value } = await reading.next();
      if (done) return { items, draft: value };
    }
  } finally {
    Array.prototype[Symbol.iterator] = original;
  }
}

test("reasoning details are gathered with work in proportion to their number", async () => {
  const details = Array.from({ length: 2000 }, (_, index) => ({ index }));
  const { items, draft } = await countingItems(readChatStream, [
    ...details.map((detail) => chat({ reasoning_details: [detail] })),
    chat({ tool_calls: [{ id: "1", function: { name: "f" } }] }, "tool_calls"),
  ]);
  expect(Object.values(draft.content[0].providerData)).toEqual([{ reasoning_details: details }]);
  expect(items).toBeLessThan(50 * details.length);
});

test("Gemini's log probabilities are gathered with work in proportion to their number", async () => {
  const tokens = Array.from({ length: 2000 }, (_, index) => String(index));
  const { items, draft } = await countingItems(readGeminiStream, [
    ...tokens.map((token) => gemini(token, { logprobsResult: { chosenCandidates: [{ token }] } })),
    gemini("", { finishReason: "STOP" }),
  ]);
  expect(draft.logprobs.map(({ token }) => token)).toEqual(tokens);
  expect(items).toBeLessThan(50 * tokens.length);
});

describe.each([
  ["openai", openai, chat({ content: "Hel" })],
  ["openai-compatible", openaiCompatible, chat({ content: "Hel" })],
  ["groq", groq, chat({ content: "Hel" })],
  ["google", google, gemini("Hel")],
])("%s", (_name, create, first) => {
  test.each(["end", "destroy"])("a stream that stops inside an event (%s) doesn't blame the address", async (how) => {
    const responses = [];
    const server = await startServer((_request, response) => {
      responses.push(response);
      response.writeHead(200, { "content-type": "text/event-stream" }).write(`${frame(first)}data: {"cho`);
    });
    const events = create("m", { baseUrl: server.url, apiKey: "x" }).stream("Hi");
    await events.next();
    responses[0][how]();
    await expect(events.next()).rejects.toMatchObject({
      retryable: true,
      message: expect.stringMatching(/^The stream .*(was cut|ended before)/),
    });
  });
});

test.each([openai, openaiCompatible])("a connection is used again when it ends just after [DONE]", async (create) => {
  const sockets = new Set();
  const server = await startServer(async (_request, response) => {
    sockets.add(response.socket);
    response.writeHead(200, { "content-type": "text/event-stream" });
    response.write(`${frame(chat({ content: "data: [DONE]\n" }))}${frame(chat({}, "stop"))}data: [DONE]\n\n`);
    await setTimeout(5);
    response.end();
  });
  const model = create("m", { baseUrl: server.url, apiKey: "x" });
  for (let call = 0; call < 4; call++) expect((await readAll(model.stream("Hi"))).text).toBe("data: [DONE]\n");
  expect(sockets.size).toBeLessThanOrEqual(2);
});

test("Gemini's usage is kept when it follows the finish reason", async () => {
  const server = await startServer(async (_request, response) => {
    response.write(frame(gemini("Hello", { finishReason: "STOP" })));
    await setTimeout(5);
    response.write(frame({ usageMetadata: { promptTokenCount: 3, candidatesTokenCount: 2 } }));
  });
  const reply = await readAll(google("m", { baseUrl: server.url, apiKey: "x", timeoutMs: 3000 }).stream("Hi"));
  expect(reply.usage).toMatchObject({ inputTokens: 3, outputTokens: 2 });
});
