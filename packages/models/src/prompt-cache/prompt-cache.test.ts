import { setImmediate as nextTurn } from "node:timers/promises";
import { cachingServer, LONG_GUIDE } from "@kit/test-support";
import { afterEach, expect, test, vi } from "vitest";
import { defineModel } from "../contract/define-model.js";
import { openai } from "../openai/openai.js";
import { openaiCompatible } from "../openai-compatible/openai-compatible.js";
import { prefixMemory } from "./prefix-memory.js";
import { prefixesOf } from "./prefixes.js";
import { withPromptCache } from "./prompt-cache.js";

const prompt = (n) => [
  { role: "system", content: LONG_GUIDE },
  { role: "user", content: "An example" },
  { role: "assistant", content: "Its answer" },
  { role: "user", content: `Ticket ${n}` },
];
const together = (model, first = 0) => Promise.all([0, 1, 2, 3].map((n) => model.generate(prompt(first + n))));

afterEach(() => vi.useRealTimers());

test("OpenAI gets no marks, and one call warms its cache", async () => {
  const server = await cachingServer({ automatic: true });
  await together(openai("gpt-4.1", server.options));
  expect(server.history()).toBe("-rrr");
  for (const { body } of server.requests)
    expect(body).toEqual({ model: "gpt-4.1", messages: prompt(body.messages[3].content.at(-1)) });
});

test.each(["chat", "responses"])("gpt-5.6 gets a breakpoint through the %s API", async (api) => {
  const server = await cachingServer();
  await together(openai("gpt-5.6", { ...server.options, api }));
  expect([server.history(), server.requests[0].body.prompt_cache_options]).toEqual(["wrrr", { mode: "explicit" }]);
});

test("through OpenRouter, only Claude gets marks", async () => {
  const server = await cachingServer();
  for (const id of ["anthropic/claude-sonnet-4.5", "meta/llama"])
    await together(openaiCompatible(id, { ...server.options, provider: "openrouter" }));
  expect(server.history()).toBe("wrrr----");
  expect(server.requests[0].body.messages[2].content).toEqual([
    { type: "text", text: "Its answer", cache_control: { type: "ephemeral" } },
  ]);
});

test("any other server is warmed once it has shown that it caches", async () => {
  const server = await cachingServer({ automatic: true });
  const model = openaiCompatible("m", server.options);
  for (const n of [0, 1]) await model.generate(prompt(n));
  await Promise.all(
    [0, 1, 2].map((n) => model.generate([{ role: "system", content: `New. ${LONG_GUIDE}` }, prompt(n)[3]])),
  );
  expect(server.history()).toBe("-r-rr");
});

const REPLY = { text: "Done.", finishReason: "stop", usage: { inputTokens: 1, outputTokens: 1, cacheReadTokens: 1 } };

/** A model whose calls stay open until the test ends them. */
function heldModel(caching = "marked") {
  const calls = [];
  const generate = ({ signal }) =>
    new Promise((resolve, reject) => {
      calls.push({ resolve, reject });
      signal?.addEventListener("abort", () => reject(signal.reason));
    });
  async function* stream(request) {
    await generate(request);
    yield { type: "text", text: "Do" };
    yield { type: "finish", reply: REPLY };
  }
  const model = withPromptCache(defineModel({ provider: "p", id: "m", generate, stream }), caching);
  const start = (n, options) => model.generate(prompt(n), options).catch((error) => error);
  async function sent() {
    for (let turn = 0; turn < 3; turn++) await nextTurn();
    return calls.length;
  }
  return { model, calls, start, sent };
}

test.each(["marked", "automatic"])("after two warm-up calls fail, all the others go out (%s)", async (caching) => {
  const { calls, start, sent } = heldModel(caching);
  const results = [0, 1, 2, 3, 4].map((n) => start(n));
  expect(await sent()).toBe(1);
  calls[0].reject("down");
  expect(await sent()).toBe(2);
  calls[1].reject("down");
  expect(await sent()).toBe(5);
  for (const call of calls) call.resolve(REPLY);
  expect(await Promise.all(results)).toEqual(["down", "down", REPLY, REPLY, REPLY]);
});

test("a warm-up call that hangs is not waited for", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const { start, sent } = heldModel();
  for (const n of [0, 1, 2]) start(n);
  expect(await sent()).toBe(1);
  vi.advanceTimersByTime(10_000);
  expect(await sent()).toBe(3);
});

test("an abort ends only its own call, whether that warms up or waits", async () => {
  const { calls, start, sent } = heldModel();
  const [warming, waiting] = [new AbortController(), new AbortController()];
  const results = [start(0, { signal: warming.signal }), start(1, { signal: waiting.signal }), start(2)];
  await sent();
  waiting.abort("second");
  expect(await results[1]).toBe("second");
  warming.abort("first");
  expect(await sent()).toBe(2);
  calls[1].resolve(REPLY);
  expect(await Promise.all(results)).toEqual(["first", "second", REPLY]);
});

test("a stream releases the others at its first token", async () => {
  const { model, calls, start, sent } = heldModel("automatic");
  const first = model.stream(prompt(0)).next();
  await sent();
  for (const n of [1, 2]) start(n);
  expect(await sent()).toBe(1);
  calls[0].resolve();
  expect([(await first).value.type, await sent()]).toEqual(["text", 3]);
});

test("a prefix that has lain unused for five minutes is warmed again", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  const { calls, start, sent } = heldModel();
  for (const n of [0, 1]) start(n);
  await sent();
  calls[0].resolve(REPLY);
  expect(await sent()).toBe(2);
  vi.advanceTimersByTime(301_000);
  for (const n of [2, 3]) start(n);
  expect(await sent()).toBe(3);
});

test("a short prompt has no prefixes, and old prefixes make way for new ones", () => {
  expect(prefixesOf({ messages: prompt(0).slice(1) })).toEqual([]);
  const remember = prefixMemory();
  const usesOf = (key) => remember([{ key }])[0].known.uses;
  expect([usesOf(-1), usesOf(-1)]).toEqual([1, 2]);
  remember(Array.from({ length: 40_001 }, (_, key) => ({ key })));
  expect(usesOf(-1)).toBe(1);
});
