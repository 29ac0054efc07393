import { inspect } from "node:util";
import { chatCompletion, closedPort, openaiServer } from "@kit/test-support";
import { expect, test, vi } from "vitest";
import { priceOf } from "../cost/price-of.js";
import { openai } from "./openai.js";

const failure = (status, error = {}, headers = {}) => ({
  status,
  headers,
  json: { error: { message: "No.", ...error } },
});
const frames = (response, chunks) => {
  response.writeHead(200, { "content-type": "text/event-stream" });
  response.end(chunks.map((chunk) => `data: ${JSON.stringify(chunk)}\n\n`).join(""));
};
const delta = (content, finish_reason = null) => ({ choices: [{ index: 0, delta: { content }, finish_reason }] });

test("it reads the usual variables, and sends nothing that wasn't set", async () => {
  const server = await openaiServer(() => "Hello");
  for (const [name, value] of Object.entries(server.env)) vi.stubEnv(name, value);

  expect(await openai("m").generate("Hi")).toMatchObject({
    text: "Hello",
    finishReason: "stop",
    usage: { inputTokens: 100, outputTokens: 10 },
  });
  expect(server.requests[0].body).toEqual({ model: "m", messages: [{ role: "user", content: "Hi" }] });
  expect(server.requests[0].headers.authorization).toBe(`Bearer ${server.options.apiKey}`);
});

test("a call's settings override the model's", async () => {
  const server = await openaiServer(() => "");
  await openai("m", { ...server.options, temperature: 1, maxTokens: 5 }).generate("Hi", { temperature: 0 });
  expect(server.requests[0].body).toMatchObject({ temperature: 0, max_completion_tokens: 5 });
});

test("a schema is strict only where that keeps its meaning", async () => {
  const server = await openaiServer(() => "{}");
  const schema = { type: "object", properties: { a: { type: "string" } } };
  await openai("m", server.options).generate("Hi", { schema: { ...schema, required: ["a"] } });
  await openai("m", server.options).generate("Hi", { schema });
  expect(server.requests.map(({ body }) => body.response_format.json_schema)).toEqual([
    { name: "reply", strict: true, schema: { ...schema, required: ["a"], additionalProperties: false } },
    { name: "reply", strict: false, schema },
  ]);
});

test("a filtered reply has no text and says why", async () => {
  const server = await openaiServer(() => chatCompletion(null, { finish_reason: "content_filter" }));
  expect(await openai("m", server.options).generate("Hi")).toMatchObject({ text: "", finishReason: "filter" });
});

test.each([
  [failure(503), "server_error", 3],
  [failure(429, {}, { "retry-after-ms": "1" }), "rate_limited", 3],
  [failure(429, { type: "insufficient_quota" }), "quota_exceeded", 1],
  [failure(400, { code: "context_length_exceeded" }), "prompt_too_long", 1],
  [failure(404, { code: "model_not_found" }), "unknown_model", 1],
  [failure(401), "unauthorized", 1],
])("failure %# is $1, after $2 requests", async (reply, code, requests) => {
  const server = await openaiServer(() => reply);
  const model = openai("m", { ...server.options, maxAttempts: 3, retryDelayMs: 1 });
  await expect(model.generate("Hi")).rejects.toMatchObject({ code, status: reply.status });
  expect(server.requests).toHaveLength(requests);
});

test("a key that the server echoes is in no part of the error", async () => {
  const server = await openaiServer(() => failure(401, { message: `Bad key ${server.options.apiKey}` }));
  const error = await openai("m", server.options)
    .generate("Hi")
    .catch((thrown) => thrown);
  expect(error.message).toContain("Bad key [key]");
  expect(inspect(error, { depth: 10 })).not.toContain(server.options.apiKey);
});

test("a missing key and a stopped server each say what to check", async () => {
  const baseUrl = await closedPort();
  await expect(openai("m", { baseUrl }).generate("Hi")).rejects.toThrow("Set OPENAI_API_KEY");
  await expect(openai("m", { baseUrl, apiKey: "x", maxAttempts: 1 }).generate("Hi")).rejects.toThrow(
    `Can't reach ${baseUrl}`,
  );
});

test("an abort during a back-off sends nothing more", async () => {
  const controller = new AbortController();
  const server = await openaiServer(() => {
    setTimeout(() => controller.abort(new Error("stop")), 50);
    return failure(429, {}, { "retry-after": "30" });
  });
  await expect(openai("m", server.options).generate("Hi", { signal: controller.signal })).rejects.toThrow("stop");
  expect(server.requests).toHaveLength(1);
});

test("a stream gives pieces, then the whole reply with its usage", async () => {
  const usage = { choices: [], usage: { prompt_tokens: 3, completion_tokens: 2 } };
  const server = await openaiServer((_body, response) => frames(response, [delta("ñ"), delta("😀", "stop"), usage]));
  const events = [];
  for await (const event of openai("m", server.options).stream("Hi")) events.push(event);
  expect(events).toMatchObject([
    { type: "text", text: "ñ" },
    { type: "text", text: "😀" },
    { type: "finish", reply: { text: "ñ😀", usage: { inputTokens: 3, outputTokens: 2 } } },
  ]);
});

test("a stream that breaks off throws, and repeats no text", async () => {
  const server = await openaiServer((_body, response) => frames(response, [delta("one")]));
  const texts = [];
  const reading = async () => {
    for await (const event of openai("m", server.options).stream("Hi")) texts.push(event.text);
  };
  await expect(reading()).rejects.toThrow("ended before the reply");
  expect(texts).toEqual(["one"]);
});

test("a price comes from the table or the user, and is otherwise unknown", async () => {
  const usage = { inputTokens: 1000, outputTokens: 1000 };
  expect((await priceOf({ provider: "openai", id: "gpt-4.1-mini" }))(usage)).toBeCloseTo(0.002, 6);
  expect((await priceOf({ provider: "openai", id: "mine", price: { input: 1, output: 2 } }))(usage)).toBe(0.003);
  expect(await priceOf({ provider: "openai", id: "mine" })).toBeUndefined();
});
