import fc from "fast-check";
import { expect, test } from "vitest";
import { QUESTIONS } from "../../test/questions.js";
import { keywordRetriever } from "./keyword-retriever.js";
import { version1Words } from "./version-1-words.js";
import { wordsOf } from "./words-of.js";

async function foundFirst(pairs, wordsVersion) {
  const retriever = keywordRetriever(pairs, { text: ([stored]) => stored, wordsVersion });
  const hits = await Promise.all(pairs.map(([, query]) => retriever.search(query)));
  return hits.filter(([best], index) => best?.index === index).length;
}

test.each([
  ["Japanese", 5, 7],
  ["Chinese", 7, 7],
  ["Korean", 0, 10],
  ["Thai", 7, 8],
])("of ten queries in %s, version 1 answers %i and version 2 answers %i", async (language, before, after) => {
  const pairs = QUESTIONS[language];
  expect([await foundFirst(pairs, 1), await foundFirst(pairs)]).toEqual([before, after]);
});

test.each([
  ["iPhone을 샀다", "iphone 을 샀 다"],
  ["한글".normalize("NFD"), "한 글"],
  ["ｻｰﾊﾞｰPCが動きません。", "サ ー バ ー pc が 動 き ません"],
  ["ねこがすきです", "ね こ が す き です"],
  ["กดATMไม่ได้", "ก ด atm ไม่ ได้"],
  ["退款100元", "退 款 100 元"],
])("%s is split into %s", (text, words) => {
  expect(wordsOf(text).join(" ")).toBe(words);
});

test("scripts with spaces are split as they always were", () => {
  const unit = fc.oneof(fc.string({ unit: "binary-ascii" }), fc.constantFrom("É", "ß", "ﬁ", "да", "हिन्दी", "عربي"));
  const property = fc.property(fc.string({ unit }), (text) => {
    expect(wordsOf(text)).toEqual(version1Words(text));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
