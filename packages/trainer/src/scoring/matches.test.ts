import { expect, test } from "vitest";
import { exactMatch, normalizedMatch, numberMatch, perField, tokenF1 } from "../index.js";
import { readVerdict } from "./metric.js";
import { readNumber } from "./read-number.js";

const score = async (metric, output, target) => readVerdict(await metric({ output, target }, {})).score;

test.each([
  [-10.5, ["-$10.50", "$-10.50", "−$10.50", "–10.50", "− 10.5", "-USD 10.50", "-US$10.50", "-10,50 €", "10.50-"]],
  [-10.5, ["($10.50)", "(10.50)", "$(10.50)", "(10,50 €)", "The balance is ($10.50).", "minus 10.5", "気温は-10.5度"]],
  [10.5, ["$10.50", "- $10.50", "$3-$10.50", "3€-10,50€", "the cheap one ($10.50)", "20 - 10.5", "20 minus 10.5"]],
  [1200.5, ["1.200,50 €", "1,200.50", "1 200,50", "1\u202f200,5", "CHF 1'200.50", "1200,50", "1.2005e3"]],
  [1200, ["1 200", "1,200", "1.200 €", "1{,}200", "１，２００円", "1.2k", "In 2020 1200 came."]],
  [120000, ["1,20,000", "₹1,20,000.00", "120 000", "12万", "1.2 lakh"]],
  [1200000, ["1.200.000", "1.2 million", "$1.2M"]],
  [1.2, ["1.200", "1.2m", "1.2 kg"]],
  [0.75, ["3/4", ".75", "\\boxed{\\frac{3}{4}}"]],
  [
    6,
    ["2 * 3 = 6\n#### 6", "#### 6\nThat took 2 steps.", "#### Step 1\nIt is 6.", "\\boxed{6}, in 2 steps", "six (6)"],
  ],
  [
    Number.NaN,
    ["1,2,3", "1.2.3", "12,34.5", "10:30", "3/4/2020", "1 1/2", "1½", "2^10", "1万2000", "2 + 3\n#### five"],
  ],
])("%d is read from %j", (number, texts) => {
  expect(texts.map(readNumber)).toEqual(texts.map(() => number));
});

test("numberMatch sees a sign, the whole amount and the final number", async () => {
  expect(await score(numberMatch(), "$10.50", "-$10.50")).toBe(0);
  expect(await score(numberMatch(), 50, "1.200,50 €")).toBe(0);
  expect(await score(numberMatch(), "2 * 3 = 6\n#### 7", "2 * 3 = 6\n#### 6")).toBe(0);
  await expect(score(numberMatch(), 3, "1.2.3")).rejects.toThrow("is not a number");
});

test.each([exactMatch, normalizedMatch, numberMatch, tokenF1])("empty matches only empty in %o", async (match) => {
  for (const target of [{ n: null }, { n: "" }, { n: " " }, {}, null, ""]) {
    for (const metric of [match(), match("n"), perField({ n: match })]) {
      for (const output of [{ n: null }, { n: "" }, {}, null, ""]) expect(await score(metric, output, target)).toBe(1);
      expect(await score(metric, { n: 0 }, target)).toBe(0);
    }
  }
  expect(await score(match("n"), { a: 1, n: null }, { a: 1 })).toBe(1);
  expect(await score(match("n"), { a: 1, n: 2 }, { a: 1 })).toBe(0);
  expect(await score(match(), null, undefined)).toBe(1);
  expect(await score(match(), { n: null }, { n: 0 })).toBe(0);
  await expect(score(match("typo"), { n: 1 }, { n: 1 })).rejects.toThrow('no field "typo"');
  await expect(score(match(), 1, undefined)).rejects.toThrow("needs a target");
});

test.each([
  [[{ qty: 1, sku: "A0" }], '[{"sku": "A0", "qty": 1}]', 1],
  [{ b: 2, a: 1, c: null }, { a: "1", b: 2 }, 1],
  ['{"b":2,"a":1}', '{"a": 1, "b": 2}', 1],
  [{ a: 2, b: 1 }, '{"a": 1, "b": 2}', 0],
  [{ a: 1, b: 2 }, { a: 1 }, 0],
  [["b", "a"], '["a","b"]', 0],
  [[], "", 1],
  [3.5, "3.50", 1],
  [1200, "1,200", 1],
  [7, "007", 0],
  ["1.1", "1.10", 0],
  [2 ** 53, "9007199254740993", 0],
  [[2 ** 53], "[9007199254740993]", 0],
  [true, "TRUE", 1],
  [false, "no", 1],
  [false, "true", 0],
  [false, "", 0],
  [null, "null", 1],
  ["[]", "{}", 0],
  [new Date(0), "1970-01-01T00:00:00.000Z", 1],
  [new Date(0), new Date(1), 0],
])("%j against %j scores %i by value", async (got, wanted, expected) => {
  for (const match of [exactMatch, normalizedMatch]) {
    expect(await score(match(), { x: got }, { x: wanted })).toBe(expected);
    expect(await score(match(), { x: wanted }, { x: got })).toBe(expected);
  }
});

test("a whole output or target may be JSON text", async () => {
  expect(await score(exactMatch(), { b: 2, a: 1 }, '{"a":1,"b":2}')).toBe(1);
  expect(await score(exactMatch(), '{"b":2,"a":1}', { a: 1, b: 2 })).toBe(1);
  expect(await score(exactMatch("a"), { a: 1, b: 3 }, '{"a":1,"b":2}')).toBe(1);
  expect(await score(exactMatch("order"), { order: { a: 1 } }, '{"a":1}')).toBe(1);
});

test.each([
  ["250 mg", "250mg", 1],
  ["2.5 MG.", "2.5mg", 1],
  ["25 mg", "2.5mg", 0],
  ["5 mg", ".5 mg", 0],
  ["5 %", "5%", 1],
  [">", ") >", 0],
  [")>", ") >", 1],
  ["] )", ") ]", 0],
  ["-5mg", "5mg", 0],
  ["-$10.50", "$10.50", 0],
  ["−$10.50", "$-10.50", 1],
  ["気温は-5度", "気温は5度", 0],
  ["A-", "A", 0],
  ["COVID-19", "covid 19", 1],
  ["카드 결제", "카드결제", 1],
  ["now here", "nowhere", 0],
])("normalizedMatch of %j and %j is %i", async (output, target, wanted) => {
  expect(await score(normalizedMatch(), output, target)).toBe(wanted);
});

test.each([
  ["きょうはとてもいいてんきですね", "きょうはとてもいいてんきでした", "ねこがすき"],
  ["カードをなくしました", "カードをなくしたようです", "ありがとう"],
  ["我的银行卡丢了", "我的银行卡找到了", "今天天气很好"],
  ["카드를 잃어버렸습니다", "카드를 잃어버렸어요", "오늘 날씨 좋네"],
  ["ฉันชอบกินข้าวผัด", "ฉันชอบกินก๋วยเตี๋ยว", "วันนี้อากาศดีมาก"],
])("tokenF1 gives %j part credit for another ending", async (target, similar, unrelated) => {
  expect(await score(tokenF1(), similar, target)).toSatisfy((value) => value > 0.5 && value < 1);
  expect(await score(tokenF1(), unrelated, target)).toBeLessThan(0.2);
});

test("tokenF1 keeps English words whole, and sees units, signs and brackets", async () => {
  expect(await score(tokenF1(), "the 2nd mp3", "the 2nd")).toBeCloseTo(0.8);
  expect(await score(tokenF1(), "take 250 mg daily", "take 250mg")).toBeCloseTo(0.8);
  expect(await score(tokenF1(), "-$10", "$10")).toBe(0);
  expect(await score(tokenF1(), ">", ") >")).toBeCloseTo(2 / 3);
});
