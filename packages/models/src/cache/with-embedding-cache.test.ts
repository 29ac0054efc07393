import { startServer } from "@kit/test-support";
import { expect, test } from "vitest";
import { googleEmbedding } from "../google/index.js";
import { memoryCache, withEmbeddingCache } from "../index.js";
import { openaiEmbedding } from "../openai/index.js";

/** `vectorOf` gives nothing for a text that the server refuses. */
async function embedder(vectorOf) {
  const server = await startServer(({ body }) => {
    const data = body.input.map((text, index) => ({ index, embedding: vectorOf(text) }));
    return data.every(({ embedding }) => embedding) ? { json: { data } } : { status: 400, json: {} };
  });
  return { server, create: (options) => openaiEmbedding("e", { baseUrl: server.url, apiKey: "x", ...options }) };
}

test("the providerOptions of the model and of the call are sent, and each has its own vectors in a cache", async () => {
  const { server, create } = await embedder(() => [1]);
  const store = memoryCache();
  const fields = (openai) => openai && { providerOptions: { openai } };
  const embed = (ofModel, ofCall) => withEmbeddingCache(create(fields(ofModel)), store).embed(["a"], fields(ofCall));
  for (const _round of [1, 2]) {
    await embed();
    await embed({ user: "ana", task: "sort" });
    await embed({ user: "ana", task: "sort" }, { task: "find" });
  }
  expect(server.requests.map(({ body }) => [body.user, body.task])).toEqual([
    [undefined, undefined],
    ["ana", "sort"],
    ["ana", "find"],
  ]);
});

test("Gemini gets providerOptions with each text", async () => {
  const server = await startServer(() => ({ json: { embeddings: [{ values: [1] }, { values: [2] }] } }));
  const providerOptions = { google: { taskType: "CLUSTERING" } };
  await googleEmbedding("e", { baseUrl: server.url, apiKey: "x", providerOptions }).embed(["a", "b"]);
  expect(server.requests[0].body.requests.map(({ taskType }) => taskType)).toEqual(["CLUSTERING", "CLUSTERING"]);
});

test("when the third batch fails, the two that were paid for are kept", async () => {
  let refusing = true;
  const { server, create } = await embedder((text) => (refusing && text === "e" ? undefined : [text.charCodeAt(0)]));
  const model = withEmbeddingCache(create({ batchSize: 2 }));
  await expect(model.embed([..."abcdef"])).rejects.toMatchObject({ code: "bad_request" });
  refusing = false;
  server.requests.length = 0;
  expect((await model.embed([..."abcdef"])).vectors.flat()).toEqual([97, 98, 99, 100, 101, 102]);
  expect(server.requests.map(({ body }) => body.input)).toEqual([["e", "f"]]);
});

test("a vector of nulls is an error and is not kept, whichever way the model was made", async () => {
  const { create } = await embedder(() => [null, null]);
  const own = { provider: "p", id: "m", embed: async () => ({ vectors: [[null, null]], usage: { inputTokens: 1 } }) };
  const store = memoryCache();
  for (const model of [create(), withEmbeddingCache(create(), store), withEmbeddingCache(own, store)])
    await expect(model.embed(["a"])).rejects.toMatchObject({ code: "bad_response" });
  expect(await store.count()).toEqual({});
});

test("nulls that a cache holds already are replaced", async () => {
  const { create } = await embedder(() => [1, 2]);
  const stored = [];
  const store = { get: () => "[null,null]", set: (_key, value) => void stored.push(value) };
  expect((await withEmbeddingCache(create(), store).embed(["a"])).vectors).toEqual([[1, 2]]);
  expect(stored).toEqual(["[1,2]"]);
});
