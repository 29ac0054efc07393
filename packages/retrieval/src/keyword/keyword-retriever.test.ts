import { expect, test } from "vitest";
import { keywordRetriever } from "./keyword-retriever.js";

const found = async (documents, query, options) =>
  (await keywordRetriever(documents).search(query, options)).map(({ document }) => document);

test("word order counts, and documents that share nothing don't match", async () => {
  expect(await found(["card my lost", "unrelated", "Lost my CARD"], "lost my card")).toEqual([
    "Lost my CARD",
    "card my lost",
  ]);
});

test("the filter applies before the limit, and ties keep their order", async () => {
  expect(await found(["a x", "a y", "a z"], "a", { limit: 1, filter: (text) => text !== "a x" })).toEqual(["a y"]);
});

test("scripts without spaces are searchable", async () => {
  expect(await found(["明天会下雨", "我的银行卡丢了"], "银行卡在哪里")).toEqual(["我的银行卡丢了"]);
});
