import { defineEmbeddingModel, defineReranker } from "@kit/models";
import { expect, test, vi } from "vitest";
import { withReranker } from "../reranking/with-reranker.js";
import { embeddingRetriever } from "./embedding-retriever.js";

/** A stand-in that counts the letters a and b. The real model is tested in the transformers package. */
function letters() {
  const embed = vi.fn(async (texts) => ({
    vectors: texts.map((text) => ["a", "b"].map((letter) => text.split(letter).length - 1)),
    usage: { inputTokens: 0, outputTokens: 0 },
  }));
  return { embed, model: defineEmbeddingModel({ provider: "test", id: "letters", batchSize: 100, embed }) };
}

const indexes = (hits) => hits.map(({ index }) => index);

test("documents are embedded once, and blank ones keep their places but never match", async () => {
  const { embed, model } = letters();
  const retriever = embeddingRetriever(["bb", " ", "ab", "aa"], { model });
  const hits = await Promise.all([
    retriever.search("a"),
    retriever.search("a", { limit: 1, filter: (text) => text !== "aa" }),
    retriever.search(""),
  ]);
  expect(hits.map(indexes)).toEqual([[3, 2, 0], [2], []]);
  expect(embed.mock.calls.map(([, { purpose }]) => purpose)).toEqual(["document", "query", "query"]);
});

test("a search that fails while embedding the documents doesn't spoil the next", async () => {
  const { embed, model } = letters();
  embed.mockRejectedValueOnce(new Error("Down."));
  const retriever = embeddingRetriever(["a"], { model });
  const results = await Promise.allSettled([retriever.search("a"), retriever.search("a")]);
  expect(results).toMatchObject([{ status: "rejected" }, { value: [{ document: "a", score: 1 }] }]);
});

test("a reranker reorders only the candidates, and hits keep their places", async () => {
  const byLength = defineReranker({
    provider: "test",
    id: "length",
    batchSize: 2,
    score: async (_query, batch) => batch.map(({ length }) => length),
  });
  const retriever = embeddingRetriever(["bbbbbbbb", "a", "aaab", "aab"], { model: letters().model });
  expect(await withReranker(retriever, byLength, { candidates: 3 }).search("a", { limit: 2 })).toEqual([
    { document: "aaab", index: 2, score: 4 },
    { document: "aab", index: 3, score: 3 },
  ]);
});
