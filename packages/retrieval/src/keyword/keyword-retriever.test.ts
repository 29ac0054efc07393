import fc from "fast-check";
import MiniSearch from "minisearch";
import { expect, test, vi } from "vitest";
import { keywordRetriever } from "./keyword-retriever.js";
import { version1Words } from "./version-1-words.js";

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

test("the filter is asked only about documents that would be among the hits", async () => {
  const documents = Array.from({ length: 1000 }, (_, index) => `a ${index}`);
  const filter = vi.fn((text) => text !== "a 7");
  expect(await found(documents, "a 7", { limit: 2, filter })).toEqual(["a 0", "a 1"]);
  expect(filter.mock.calls.flat()).toEqual(["a 7", "a 0", "a 1"]);
});

/** The search by which a saved program of version 1 picks its demos. */
function miniSearch(texts) {
  function tokenize(text) {
    const words = version1Words(text);
    return [...words, ...words.map((word, index) => `${words[index - 1] ?? "^"} ${word}`)];
  }
  const index = new MiniSearch({ fields: ["text"], tokenize, processTerm: (term) => term });
  index.addAll(texts.map((text, id) => ({ id, text })));
  return (query, { limit, filter }) =>
    index
      .search(query)
      .map(({ id, score }) => ({ document: id, index: id, score }))
      .filter(({ document }) => filter(document))
      .sort((a, b) => b.score - a.score || a.index - b.index)
      .slice(0, limit);
}

const word = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom("a", "A", "b", "ab", "constructor", "^", "银", "行卡", "ﬁn", "fin", "𠮷") },
  { weight: 3, arbitrary: fc.nat(300).map((number) => `w${number}`) },
  { weight: 1, arbitrary: fc.string({ unit: "grapheme", maxLength: 3 }) },
);
const sentence = (maxLength) => fc.array(word, { maxLength, size: "max" }).map((words) => words.join(" "));

test.each([
  ["short rows with many ties", 3, 40, 300],
  ["long rows", 120, 150, 20],
])("hits, order and scores equal MiniSearch's exactly, on %s", async (_name, words, rows, numRuns) => {
  const text = fc.oneof({ weight: 20, arbitrary: sentence(words) }, { weight: 1, arbitrary: fc.constantFrom(null, 7) });
  const search = fc.record({ query: sentence(words), limit: fc.nat(rows), skipEvery: fc.integer({ min: 1, max: 9 }) });
  const property = fc.asyncProperty(
    fc.array(text, { maxLength: rows, size: "max" }),
    fc.array(search, { minLength: 4, maxLength: 4 }),
    async (texts, searches) => {
      const retriever = keywordRetriever([...texts.keys()], { text: (id) => texts[id], wordsVersion: 1 });
      const expected = miniSearch(texts);
      for (const { query, limit, skipEvery } of searches) {
        const options = { limit, filter: (id) => id % skipEvery !== 1 };
        expect(await retriever.search(query, options)).toEqual(expected(query, options));
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns });
});
