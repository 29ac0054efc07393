import { createOpenAI } from "@ai-sdk/openai";
import { conformanceChecks } from "@kit/models/testing";
import { LONG_GUIDE, mockProvider, openaiServer, startProxy } from "@kit/test-support";
import { expect, test, vi } from "vitest";
import { aiSdk } from "./ai-sdk.js";

const respond = mockProvider();
const checks = conformanceChecks({
  create: ({ baseUrl, ...options }) =>
    aiSdk(createOpenAI({ baseURL: `${baseUrl}/v1`, apiKey: options.apiKey }).chat("gpt-4.1"), options),
  respond,
  refusals: true,
});
test.each(checks)("$name", ({ run }) => expect(run()).resolves.toBeUndefined());

test("a stand-in for a v4 model gets tagged files and the effort, and its warnings come back typed", async () => {
  const warnings = [{ type: "unsupported", feature: "stopSequences" }];
  const result = {
    content: [],
    finishReason: { unified: "stop" },
    usage: { inputTokens: { total: 1 }, outputTokens: {} },
    warnings,
  };
  const doGenerate = vi.fn(async () => result);
  const model = aiSdk({ specificationVersion: "v4", provider: "mistral.chat", modelId: "m", doGenerate });
  const reply = await model.generate(
    [{ role: "user", content: [{ type: "image", url: "data:image/png;base64,AAAA" }] }],
    { reasoningEffort: "low" },
  );

  expect(doGenerate.mock.calls[0][0]).toMatchObject({
    reasoning: "low",
    prompt: [{ content: [{ type: "file", mediaType: "image/png", data: { type: "data", data: "AAAA" } }] }],
  });
  expect([model.provider, reply.warnings[0].setting]).toEqual(["mistral", "stop"]);
  expect(() => aiSdk("mistral/m")).toThrow("not a name");
});

test("the wrapped provider's requests go through the proxy", async () => {
  const [server, proxy] = [await openaiServer(() => "Hello"), await startProxy()];
  vi.stubEnv("HTTP_PROXY", proxy.url);
  const baseURL = server.options.baseUrl.replace("127.0.0.1", "model.test");
  const reply = await aiSdk(createOpenAI({ baseURL, apiKey: "x" }).chat("gpt-4.1")).generate("Hi");
  expect([reply.text, proxy.seen]).toEqual(["Hello", [`POST ${baseURL}/chat/completions`]]);
});

test("Claude's shared start is marked in the provider's options", async () => {
  const usage = { inputTokens: { total: 1 }, outputTokens: {} };
  const doGenerate = vi.fn(async () => ({ content: [], finishReason: { unified: "stop" }, usage, warnings: [] }));
  const model = aiSdk({ specificationVersion: "v3", provider: "anthropic.messages", modelId: "claude-x", doGenerate });
  await Promise.all([1, 2].map((n) => model.generate(`${LONG_GUIDE}\nTicket ${n}`)));
  const [start, rest] = doGenerate.mock.calls[1][0].prompt[0].content;
  expect([start.providerOptions, rest.providerOptions]).toEqual([
    { anthropic: { cacheControl: { type: "ephemeral" } }, bedrock: { cachePoint: { type: "default" } } },
    undefined,
  ]);
  expect(start.text + rest.text).toBe(`${LONG_GUIDE}\nTicket 2`);
});
