import { parameter } from "@kit/autograd";
import { expect, test } from "vitest";
import { proposal } from "../../../test/simulation.js";
import { guidanceFor } from "./optimizer-prompt.js";
import { readProposal } from "./read-proposal.js";

const row = "my card was charged twice last week and nobody has answered any of my emails";
const limits = {
  parameter: parameter("Sum up {{doc}}."),
  maxLength: 300,
  guidance: guidanceFor(false),
  tried: ["Old {{doc}}"],
  trainingTexts: [row],
};
const read = (text, finishReason = "stop") => readProposal({ text, finishReason }, limits);

test("only the content of a fence is kept", () => {
  expect(read(proposal("\n```text\nShorten {{doc}}.\n```\n"))).toEqual({
    value: "Shorten {{doc}}.",
    method: "add rules",
  });
});

test.each([
  ["Looks good to me.", "no proposed_variable tags"],
  ["<proposed_variable>Shorten {{doc}} and", "no proposed_variable tags"],
  [proposal(" "), "empty"],
  [proposal("Sum up {{doc}}."), "unchanged"],
  [proposal("Old {{doc}}"), "already tried"],
  [proposal("Shorten it."), "drops {{doc}}"],
  [proposal("{{doc}} {{more}}"), "adds {{more}}"],
  [proposal("{{doc}} {{#if"), "not valid Handlebars"],
  [proposal(`{{doc}} ${"x".repeat(300)}`), "longer than 300"],
  [proposal(`{{doc}} ${guidanceFor(false).slice(0, 120)}`), "own instructions"],
  [proposal(`{{doc}} If it says "${row.toUpperCase()}", answer billing.`), "copies a training row"],
])("proposal %# is dropped: $1", (text, reason) => {
  expect(read(text).fault).toContain(reason);
});

test("a reply that stopped for length is dropped", () => {
  expect(read(proposal("Shorten {{doc}}."), "length").fault).toBe("the reply was cut off");
});

test.each([
  ["Japanese", "先週カードに二重に請求されましたが、まだ誰からもメールの返事がありません", "二重に請求されました"],
  ["kana", "きのうかったくつがちいさすぎるのでおおきいものにとりかえてください", "とりかえてください"],
  ["Chinese", "我的银行卡上周被重复扣款了，到现在还没有人回复我的邮件", "银行卡上周被重复扣款"],
  ["Korean", "지난주에 카드가 두 번 결제되었는데 아직 아무도 제 이메일에 답장하지 않았습니다", "카드가 두 번 결제"],
  ["Thai", "บัตรของฉันถูกเรียกเก็บเงินสองครั้งเมื่อสัปดาห์ที่แล้วและยังไม่มีใครตอบอีเมล", "ถูกเรียกเก็บเงินสองครั้ง"],
])("a copied row in %s is dropped, and a short phrase of it is kept", (_language, text, phrase) => {
  const faultOf = (quote) => {
    const reply = { text: proposal(`{{doc}} 例えば${quote}なら billing.`), finishReason: "stop" };
    return readProposal(reply, { ...limits, trainingTexts: [text] }).fault;
  };
  expect(faultOf(text)).toBe("it copies a training row");
  expect(faultOf(text.slice(1, -1))).toBe("it copies a training row");
  expect(faultOf(phrase)).toBeUndefined();
});

test("twelve English words are a copy, and eleven are not", () => {
  const quoting = (count) => read(proposal(`{{doc}} ${row.split(" ").slice(0, count).join(" ")}`)).fault;
  expect(quoting(11)).toBeUndefined();
  expect(quoting(12)).toBe("it copies a training row");
});
