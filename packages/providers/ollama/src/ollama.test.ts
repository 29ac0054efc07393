import { conformanceChecks } from "@kit/models/testing";
import { mockProvider, startServer } from "@kit/test-support";
import { expect, test, vi } from "vitest";
import { ollama, ollamaEmbedding } from "./ollama.js";

const respond = mockProvider();
const checks = conformanceChecks({
  create: (options) => ollama("qwen3", options),
  respond,
  refusals: true,
  endMarker: true,
});
test.each(checks)("$name", ({ run }) => expect(run()).resolves.toBeUndefined());

test("the context grows with the prompt, and nothing may be cut", async () => {
  const server = await startServer(() => ({ json: { message: { content: "" }, done: true, embeddings: [[1]] } }));
  for (const prompt of ["Hi", "word ".repeat(10_000)]) await ollama("m", { baseUrl: server.url }).generate(prompt);
  expect((await ollamaEmbedding("m", { baseUrl: server.url }).embed(["Hi"])).vectors).toEqual([[1]]);
  expect(server.requests.map(({ body }) => [body.options?.num_ctx, body.truncate, body.shift])).toEqual([
    [8192, false, false],
    [32_768, false, false],
    [undefined, false, undefined],
  ]);
});

test("a line with an error ends the stream, and an image's address is refused", async () => {
  const server = await startServer(
    (_request, response) => void response.end('{"message":{"thinking":"Hmm."}}\n{"error":"out of memory"}'),
  );
  const model = ollama("m", { baseUrl: server.url });
  const events = model.stream("Hi");
  expect((await events.next()).value).toEqual({ type: "reasoning", text: "Hmm." });
  await expect(events.next()).rejects.toThrow("out of memory");
  await expect(
    model.generate([{ role: "user", content: [{ type: "image", url: `${server.url}/cat.png` }] }]),
  ).rejects.toMatchObject({ code: "unsupported_content" });
  expect(server.requests).toHaveLength(1);
});

test.each([
  ["", "http://127.0.0.1:11434"],
  ["0.0.0.0", "http://127.0.0.1:11434"],
  [":8080", "http://127.0.0.1:8080"],
  ["localhost", "http://localhost:11434"],
  ["https://localhost", "https://localhost"],
])('OLLAMA_HOST "%s" is %s', (host, endpoint) => {
  vi.stubEnv("OLLAMA_HOST", host);
  expect(ollama("m").endpoint).toBe(endpoint);
});

test("a model is free unless it runs in the cloud", () => {
  expect([ollama("qwen3").price, ollama("gpt-oss:120b-cloud").price]).toEqual([{ input: 0, output: 0 }, undefined]);
});

test("a stream that ends inside a line was cut, and is tried again unless some of it was passed on", async () => {
  const bodies = ['{"message":{"con', '{"message":{"content":"Hel"}}\n{"message":{"con', "<html>Welcome</html>"];
  const server = await startServer((_request, response) => void response.end(bodies.shift()));
  const model = ollama("m", { baseUrl: server.url, retryDelayMs: 1 });
  const events = model.stream("Hi");
  expect((await events.next()).value).toEqual({ type: "text", text: "Hel" });
  await expect(events.next()).rejects.toMatchObject({ retryable: true, message: expect.stringContaining("was cut") });
  await expect(model.stream("Hi").next()).rejects.toMatchObject({ code: "bad_response" });
});
