import { conformanceChecks } from "@kit/models/testing";
import { mockProvider, startServer } from "@kit/test-support";
import { expect, test } from "vitest";
import { cohere, cohereEmbedding, cohereReranker } from "./cohere.js";

const respond = mockProvider();
const checks = conformanceChecks({
  endMarker: true,
  create: (options) => cohere("command-a-03-2025", options),
  respond,
  refusals: true,
});
test.each(checks)("$name", ({ run }) => expect(run()).resolves.toBeUndefined());

test("texts are embedded 96 at a time, with their input type", async () => {
  const server = await startServer(({ body }) => ({
    json: { embeddings: { float: body.texts.map(() => [1]) }, meta: { billed_units: { input_tokens: 5 } } },
  }));
  const result = await cohereEmbedding("m", { baseUrl: server.url, apiKey: "x" }).embed(Array(97).fill("a"), {
    purpose: "query",
  });
  expect([result.vectors.length, result.usage.inputTokens]).toEqual([97, 10]);
  expect(server.requests.map(({ body }) => `${body.texts.length} ${body.input_type}`).sort()).toEqual([
    "1 search_query",
    "96 search_query",
  ]);
});

test("a ranking names the documents' places, and one that leaves a document out is an error", async () => {
  const server = await startServer(() => ({
    json: {
      results: [
        { index: 1, relevance_score: 0.9 },
        { index: 0, relevance_score: 0.2 },
      ],
    },
  }));
  const reranker = cohereReranker("m", { baseUrl: server.url, apiKey: "x" });
  expect(await reranker.rerank("q", ["a", "b"], { limit: 1 })).toEqual([{ index: 1, score: 0.9 }]);
  await expect(reranker.rerank("q", ["a", "b", "c"])).rejects.toMatchObject({ code: "bad_response" });
});
