import { inspect } from "node:util";
import { chatCompletion, openaiServer, startServer } from "@kit/test-support";
import { expect, test, vi } from "vitest";
import { usageTally, withUsage } from "../cost/usage-tally.js";
import { groq } from "../groq/index.js";
import { openai, openaiEmbedding, openaiImage } from "../openai/index.js";
import { readAll } from "../testing/conformance/model-checks.js";
import { openaiCompatible, openaiCompatibleEmbedding } from "./index.js";

const streaming = (chunks) =>
  openaiServer(
    (_body, response) => void response.end(chunks.map((chunk) => `data: ${JSON.stringify(chunk)}\n\n`).join("")),
  );
const delta = (fields, finish_reason) => ({ choices: [{ index: 0, delta: fields, finish_reason }] });

test("OpenAI's key is never sent to another server, and Azure gets its own header and query", async () => {
  vi.stubEnv("OPENAI_API_KEY", "sk-for-openai-only");
  const server = await openaiServer(() => "Hello");
  await openaiCompatible("m", { baseUrl: server.options.baseUrl, maxTokens: 5 }).generate("Hi");
  const azure = openaiCompatible("m", {
    provider: "azure",
    baseUrl: `${server.url}/openai/v1/?api-version=1`,
    apiKey: "azure-key",
    maxTokens: 5,
  });
  await azure.generate("Hi");

  expect(server.requests).toMatchObject([
    { body: { max_tokens: 5 } },
    {
      url: "/openai/v1/chat/completions?api-version=1",
      headers: { "api-key": "azure-key" },
      body: { max_completion_tokens: 5 },
    },
  ]);
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined]);
  expect(azure.endpoint).toBe(`${server.url}/openai/v1`);
});

test("secrets in headers and in the query stay out of errors", async () => {
  const server = await startServer(({ url, headers }) => ({
    status: 400,
    json: { detail: `${url} ${headers["x-token"].slice(6)}` },
  }));
  const model = openaiCompatible("m", {
    baseUrl: `${server.url}?key=SECRET-in-query`,
    headers: { "X-Token": "Token SECRET-in-header" },
  });
  const error = await model.generate("Hi").catch((thrown) => thrown);
  expect(error.message).toContain("key=[key] [key]");
  expect(inspect([error, model], { depth: 9 })).not.toContain("SECRET");
});

test("a bad address, key or prompt is named before anything is sent", async () => {
  const server = await openaiServer(() => "");
  expect(() => openaiCompatible("m")).toThrow("Set OPENAI_COMPATIBLE_BASE_URL");
  expect(() => openaiCompatible("m", { baseUrl: "127.0.0.1/v1" })).toThrow("must start with http");
  expect(() => openaiCompatible("m", { baseUrl: server.url.replace("//", "//me:word@") })).toThrow(
    "user name or password",
  );
  await expect(openaiCompatible("m", { ...server.options, apiKey: "one\ntwo" }).generate("Hi")).rejects.toThrow(
    "line break",
  );
  await expect(openaiCompatible("m", server.options).generate([])).rejects.toThrow("needs a prompt");
  expect(server.requests).toEqual([]);
});

test("it reads several choices, log-probabilities, reasoning and the details of usage", async () => {
  const logprobs = { content: [{ token: "A", logprob: -1, bytes: [65], top_logprobs: [{ token: "B", logprob: -2 }] }] };
  const choices = [
    { message: { content: "A", reasoning_content: "Hmm." }, logprobs },
    { message: { content: "B" }, finish_reason: "length" },
  ];
  const usage = {
    prompt_tokens: 9,
    completion_tokens: 5,
    prompt_tokens_details: { cached_tokens: 4 },
    completion_tokens_details: { reasoning_tokens: 3 },
  };
  const server = await openaiServer(() => ({ json: { choices, usage } }));
  const providerOptions = { "openai-compatible": { top_k: 3 }, other: { never: 1 } };

  expect(
    await openaiCompatible("m", server.options).generate("Hi", { choices: 2, logprobs: 1, providerOptions }),
  ).toMatchObject({
    text: "A",
    reasoning: "Hmm.",
    logprobs: [{ token: "A", logprob: -1, alternatives: [{ token: "B", logprob: -2 }] }],
    choices: [{ text: "A" }, { text: "B", finishReason: "length" }],
    usage: { inputTokens: 9, outputTokens: 5, cacheReadTokens: 4, reasoningTokens: 3 },
  });
  expect(server.requests[0].body).toEqual({
    model: "m",
    messages: expect.any(Array),
    n: 2,
    logprobs: true,
    top_logprobs: 1,
    top_k: 3,
  });
});

test("streamed calls without ids, all at index 0, stay apart, and repeated usage counts once", async () => {
  const usage = { prompt_tokens: 3, completion_tokens: 2 };
  const pieces = [
    { name: "a", arguments: '{"n"' },
    { arguments: ":1}" },
    { name: "a", arguments: '{"n":2}' },
    { name: "b" },
  ];
  const server = await streaming([
    ...pieces.map((piece) => ({ ...delta({ tool_calls: [{ index: 0, function: piece }] }), usage })),
    delta({}, "stop"),
  ]);
  const reply = await readAll(openaiCompatible("m", server.options).stream("Hi"));
  expect(reply.toolCalls.map((call) => call.name + call.arguments)).toEqual(['a{"n":1}', 'a{"n":2}', "b{}"]);
  expect(new Set(reply.toolCalls.map(({ id }) => id)).size).toBe(3);
  expect(reply).toMatchObject({ finishReason: "tool-calls", usage: { inputTokens: 3, outputTokens: 2 } });
});

test.each([openai, openaiCompatible])(
  "an error after one chunk throws, without the key or a second request (%#)",
  async (create) => {
    const server = await streaming([
      delta({ content: "one" }),
      { error: { message: "Overloaded for sk-test-0123456789" } },
    ]);
    const events = [];
    await expect(readAll(create("m", server.options).stream("Hi"), events)).rejects.toMatchObject({
      code: "server_error",
      message: expect.stringContaining("Overloaded for [key]"),
    });
    expect([events.length, server.requests.length]).toEqual([1, 1]);
  },
);

test.each([openai, openaiCompatible])("leaving a stream closes its connection (%#)", async (create) => {
  const closed = vi.fn();
  const server = await openaiServer(
    (_body, response) =>
      void response.on("close", closed).write(`data: ${JSON.stringify(delta({ content: "one" }))}\n\n`),
  );
  for await (const _event of create("m", server.options).stream("Hi")) break;
  await vi.waitFor(() => expect(closed).toHaveBeenCalled());
});

test("one client's refusal holds back another with the same endpoint and key, and no other", async () => {
  const server = await openaiServer(({ model }) =>
    model === "refused" ? { status: 429, headers: { "retry-after": "30" }, json: {} } : "Hello",
  );
  const refused = openai("refused", { ...server.options, maxAttempts: 1 });
  await expect(refused.generate("Hi")).rejects.toMatchObject({ code: "rate_limited", retryAfterMs: 30_000 });
  await expect(
    openaiCompatible("held", server.options).generate("Hi", { signal: AbortSignal.timeout(100) }),
  ).rejects.toThrow("timeout");
  await openaiCompatible("other key", { ...server.options, apiKey: "other" }).generate("Hi");
  await openaiCompatible("unlimited", { ...server.options, rateLimit: false }).generate("Hi");
  expect(server.requests.map(({ body }) => body.model)).toEqual([refused.id, "other key", "unlimited"]);
});

test("a limiter of one's own is asked, and told what was used", async () => {
  const [server, release] = [await openaiServer(() => chatCompletion("Hello")), vi.fn()];
  const acquire = vi.fn(async () => release);
  await openaiCompatible("m", { ...server.options, rateLimit: { acquire } }).generate("Hi", { maxTokens: 50 });
  expect(acquire.mock.calls[0][0].tokens).toBeGreaterThan(50);
  expect(release).toHaveBeenCalledExactlyOnceWith({ tokens: 110 });
});

test("embeddings are batched by count and by size, and come back in order", async () => {
  const server = await openaiServer(({ input, encoding_format }) => {
    const encode = (values) =>
      encoding_format === "base64" ? Buffer.from(Float32Array.from(values).buffer).toString("base64") : values;
    const data = input.map((text, index) => ({ index, embedding: encode([text.length, 0.5]) }));
    return { json: { data: data.reverse(), usage: { prompt_tokens: input.length } } };
  });
  const texts = [...Array.from({ length: 2049 }, (_item, index) => "a".repeat(1 + (index % 7))), "b".repeat(299_999)];
  expect(await openaiEmbedding("m", server.options).embed(texts)).toEqual({
    vectors: texts.map(({ length }) => [length, 0.5]),
    usage: { inputTokens: 2050, outputTokens: 0 },
  });
  expect(server.requests.map(({ body }) => body.input.length).sort()).toEqual([1, 1, 2048]);
  expect((await openaiCompatibleEmbedding("m", server.options).embed(["ab"])).vectors).toEqual([[2, 0.5]]);
  await expect(openaiEmbedding("m", server.options).embed(["a", ""])).rejects.toThrow("index 1 has no text");
});

test("a generated image is a part that a message can hold", async () => {
  const server = await openaiServer(() => ({ json: { data: [{ b64_json: "AAAA" }], output_format: "webp" } }));
  const { images } = await openaiImage("gpt-image-1", server.options).generateImages("A cat", { size: "1024x1024" });
  expect(images).toEqual([{ type: "image", url: "data:image/webp;base64,AAAA" }]);
  expect(server.requests[0]).toMatchObject({
    url: "/v1/images/generations",
    body: { prompt: "A cat", size: "1024x1024" },
  });
});

test("Groq: a 498 is tried again, a failed generation is a reply, and what it refuses is not sent", async () => {
  const replies = [
    { status: 498, json: {} },
    { status: 400, json: { error: { code: "json_validate_failed", failed_generation: "{a:1}" } } },
  ];
  const server = await startServer(() => replies.shift());
  const reply = await groq("m", { baseUrl: server.url, apiKey: "x", retryDelayMs: 1 }).generate("Hi", {
    choices: 2,
    logprobs: true,
  });
  expect(reply).toMatchObject({
    text: "{a:1}",
    warnings: [{ setting: "choices" }, { setting: "logprobs" }, { message: expect.stringContaining("estimated") }],
  });
  expect(Object.keys(server.requests[1].body)).toEqual(["model", "messages"]);
});

test("a stream whose content is a list of parts gives their text and their thinking", async () => {
  const server = await streaming([
    delta({ content: [{ type: "thinking", thinking: [{ type: "text", text: "Hmm." }] }] }),
    delta({ content: [{ type: "text", text: "Ye" }] }),
    delta({ content: "s." }, "stop"),
  ]);
  const reply = await readAll(openaiCompatible("m", server.options).stream("Hi"));
  expect(reply).toMatchObject({ text: "Yes.", reasoning: "Hmm." });
});

test.each([undefined, "", "a"])("pieces of a call that each bring a new id are one call (name: %s)", async (name) => {
  const pieces = [
    { name: "a", arguments: "" },
    { name, arguments: '{"n"' },
    { name, arguments: ":1}" },
    { name: "a", arguments: '{"n":2}' },
  ];
  const server = await streaming([
    ...pieces.map((piece, place) => delta({ tool_calls: [{ index: 0, id: `id${place}`, function: piece }] })),
    delta({}, "tool_calls"),
  ]);
  expect((await readAll(openaiCompatible("m", server.options).stream("Hi"))).toolCalls).toMatchObject([
    { id: "id0", name: "a", arguments: '{"n":1}' },
    { id: "id3", name: "a", arguments: '{"n":2}' },
  ]);
});

test("a tool whose schema lists no properties is sent with an empty list", async () => {
  const server = await openaiServer(() => "Hello");
  const tools = [{ name: "now", description: "", parameters: { type: "object" } }];
  await openai("m", server.options).generate("Hi", { tools });
  expect(server.requests[0].body.tools[0].function.parameters).toEqual({ type: "object", properties: {} });
});

test("an error inside a streamed choice is no answer", async () => {
  const server = await streaming([delta({ content: "Ye" }), delta({}, "error")]);
  await expect(readAll(openaiCompatible("m", server.options).stream("Hi"))).rejects.toMatchObject({
    code: "server_error",
  });
});

test.each([
  ["openrouter", { cost: 0.25 }, 0.25],
  ["openrouter", { cost: 0.25, is_byok: true, cost_details: { upstream_inference_cost: 5 } }, 5.25],
  ["vllm", { cost: 0.25 }, 2],
])("a tally of %s with the usage %j charges $%d, whole and streamed", async (provider, cost, usd) => {
  const usage = { prompt_tokens: 1e6, completion_tokens: 1e6, ...cost };
  const whole = await openaiServer(() => ({ json: { choices: [{ message: { content: "Yes." } }], usage } }));
  const pieces = await streaming([delta({ content: "Yes." }, "stop"), { choices: [], usage }]);
  const tally = usageTally();
  const on = ({ options }) =>
    withUsage(openaiCompatible("m", { ...options, provider, price: { input: 1, output: 1 } }), tally);
  await on(whole).generate("Hi");
  await readAll(on(pieces).stream("Hi"));
  expect(tally.total.usd).toBe(2 * usd);
});

test("a filtered prompt names Azure's categories, and doesn't blame the settings", async () => {
  const content_filter_result = { hate: { filtered: false }, violence: { filtered: true } };
  const error = { code: "content_filter", message: "Filtered.", innererror: { content_filter_result } };
  const server = await openaiServer(() => ({ status: 400, json: { error } }));
  await expect(openaiCompatible("m", { ...server.options, provider: "azure" }).generate("Hi")).rejects.toThrow(
    "azure:m failed: 400 Filtered. The provider's content filter refused this prompt (violence). Reword it or leave it out.",
  );
});

const failedCall = (text) => ({ status: 400, json: { error: { code: "tool_use_failed", failed_generation: text } } });

test.each([
  '<function=find>{"q":"a>b"}</function>',
  '<function=find{"q":"a>b"}</function>',
  '<function=find({"q":"a>b"})></function>',
  '<tool_call>{"name":"find","arguments":{"q":"a>b"}}</tool_call>',
])("Groq: the failed call %s is repaired", async (text) => {
  const server = await startServer(() => failedCall(text));
  expect(await groq("m", { baseUrl: server.url, apiKey: "x" }).generate("Hi")).toMatchObject({
    text: "",
    toolCalls: [{ name: "find", arguments: '{"q":"a>b"}' }],
  });
});

test("Groq: after a failed call that can't be repaired, the model is asked again", async () => {
  const replies = [failedCall("I will call find."), chatCompletion("Hello")];
  const server = await startServer(() => replies.shift());
  expect((await groq("m", { baseUrl: server.url, apiKey: "x", retryDelayMs: 1 }).generate("Hi")).text).toBe("Hello");
});
