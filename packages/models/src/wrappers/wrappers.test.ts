import { trace } from "@opentelemetry/api";
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { expect, onTestFinished, test } from "vitest";
import {
  conversation,
  defineModel,
  ModelError,
  priceOf,
  usageTally,
  withCache,
  withFallback,
  withTimeout,
  withTracing,
  withUsage,
} from "../index.js";
import { readAll } from "../testing/conformance/model-checks.js";
import { scriptedModel } from "../testing/index.js";

const down = () => new ModelError("server_error", "Down, at PRIVATE_WORDS.");
const usage = { inputTokens: 1000, outputTokens: 100 };

test("a time-out ends a call that ignores its signal, and a stream that falls silent", async () => {
  const never = () => new Promise(() => {});
  async function* stream() {
    yield { type: "text", text: "one" };
    await never();
  }
  const model = withTimeout(defineModel({ provider: "p", id: "m", generate: never, stream }), 10);
  await expect(model.generate("Hi")).rejects.toMatchObject({ code: "timeout", retryable: true });
  await expect(readAll(model.stream("Hi"))).rejects.toThrow("p:m did not answer within 10 ms");
});

test("a fallback answers with its own settings and the call's, and is named and priced", async () => {
  const first = scriptedModel(down, {
    id: "a",
    settings: { temperature: 1, maxTokens: 5 },
    price: { input: 9, output: 9 },
  });
  const second = scriptedModel(() => ({ text: "Hello", usage }), {
    id: "b",
    settings: { maxTokens: 7 },
    price: { input: 1, output: 10 },
  });
  const tally = usageTally();
  const model = withUsage(withFallback(first, [second]), tally);

  expect(await model.generate("Hi", { seed: 3 })).toMatchObject({ text: "Hello", answeredBy: { id: "b" } });
  expect((await readAll(model.stream("Hi"))).text).toBe("Hello");
  expect(second.requests[0]).toEqual({ messages: expect.any(Array), temperature: 1, maxTokens: 7, seed: 3 });
  expect(tally.byModel).toEqual({
    "scripted:b": { calls: 2, cachedCalls: 0, inputTokens: 2000, outputTokens: 200, usd: 0.004 },
  });
});

test("a fallback takes over neither a bug, a failure that is ruled out, nor a stream that has begun", async () => {
  const spare = scriptedModel([]);
  async function* stream() {
    yield { type: "text", text: "one" };
    throw down();
  }
  await expect(withFallback(scriptedModel([new TypeError("Bug.")]), [spare]).generate("Hi")).rejects.toThrow("Bug.");
  await expect(withFallback(scriptedModel(down), [spare], { when: () => false }).generate("Hi")).rejects.toThrow(
    "Down",
  );
  await expect(
    readAll(withFallback(defineModel({ provider: "p", id: "m", stream }), [spare]).stream("Hi")),
  ).rejects.toThrow("Down");
  expect(spare.requests).toEqual([]);
});

test("parallel calls are all counted, a hit is free, and an unknown price is never zero", async () => {
  const tally = usageTally({ prices: { "scripted:test": { input: 1, output: 0 } } });
  const model = withUsage(withCache(scriptedModel(() => ({ text: "Hello", usage }))), tally);
  await Promise.all(["a", "b", "a"].map((prompt) => model.generate(prompt)));
  expect(tally.total).toEqual({ calls: 2, cachedCalls: 1, inputTokens: 2000, outputTokens: 200, usd: 0.002 });
  await tally.add({ provider: "openai-compatible", id: "gpt-4.1-mini" }, { usage });
  expect(tally.total).toMatchObject({ calls: 3, usd: null });
});

test("tokens from a provider's prompt cache cost less", async () => {
  const price = await priceOf({ provider: "openai", id: "gpt-4.1-mini" });
  expect(price({ ...usage, cacheReadTokens: 1000 })).toBeLessThan(price(usage) / 2);
});

test("spans have the GenAI names, and content only on request", async () => {
  const exporter = new InMemorySpanExporter();
  trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }));
  onTestFinished(() => trace.disable());
  const source = scriptedModel([{ text: "PRIVATE_REPLY", usage }, down(), "PRIVATE_REPLY"]);

  await readAll(withTracing(source).stream("PRIVATE_PROMPT", { temperature: 0 }));
  await expect(withTracing(source).generate("PRIVATE_PROMPT")).rejects.toThrow("Down");
  await withTracing(source, { captureContent: true }).generate("PRIVATE_PROMPT");

  const [good, failed, open] = exporter
    .getFinishedSpans()
    .map(({ name, attributes, status, events }) => ({ name, attributes, status, events }));
  expect(good).toMatchObject({
    name: "chat test",
    attributes: {
      "gen_ai.operation.name": "chat",
      "gen_ai.provider.name": "scripted",
      "gen_ai.request.temperature": 0,
      "gen_ai.usage.input_tokens": 1000,
      "gen_ai.response.finish_reasons": ["stop"],
    },
  });
  expect(failed).toMatchObject({ status: { code: 2 }, attributes: { "error.type": "server_error" } });
  expect(JSON.stringify([good, failed])).not.toContain("PRIVATE");
  expect(JSON.stringify(open)).toMatch(/PRIVATE_PROMPT.*PRIVATE_REPLY/);
});

test("a conversation keeps its turns in order, forgets a failed one, and sends only the latest", async () => {
  const model = scriptedModel(["A", down(), "C", "D"]);
  const chat = conversation(model, { system: "Be brief.", maxTurns: 2 });
  await Promise.allSettled(["a", "b", "c"].map((text) => chat.send(text)));
  await readAll(chat.stream("d"));
  expect(chat.history.map(({ content }) => content).join("")).toBe("aAcCdD");
  expect(model.requests.at(-1).messages.map(({ content }) => content)).toEqual(["Be brief.", "c", "C", "d"]);
});

test("a system message in a conversation's history outlasts maxTurns", async () => {
  const model = scriptedModel(["A", "B"]);
  const chat = conversation(model, { history: [{ role: "system", content: "Be brief." }], maxTurns: 1 });
  await chat.send("a");
  await chat.send("b");
  expect(model.requests.at(-1).messages.map(({ content }) => content)).toEqual(["Be brief.", "b"]);
});
