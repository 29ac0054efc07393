import { expect, test } from "vitest";
import { toRows } from "./example.js";
import { nearDuplicates } from "./near-duplicates.js";

const rows = (...texts) =>
  toRows(
    texts.map((text) => ({ input: { text } })),
    "data",
  );

// Each case, written by a model, is a row, the same with one small change, and a row that only opens alike.
test.each([
  [
    "Japanese",
    "サーバーにログインできないのでパスワードを再設定してください",
    "サーバーにログインできないのでパスワードを再設定してくださいね",
    "サーバーの料金を教えてください",
  ],
  [
    "Chinese",
    "我的银行卡昨天在商场丢了请帮我马上挂失并补办新卡",
    "我的银行卡今天在商场丢了请帮我马上挂失并补办新卡",
    "我的银行卡可以在国外用吗",
  ],
  [
    "Korean",
    "어제 백화점에서 신용카드를 분실해서 재발급을 신청하고 싶습니다",
    "어제 백화점에서 신용카드 분실해서 재발급 신청하고 싶습니다",
    "어제 백화점에서 결제한 금액을 알고 싶습니다",
  ],
  [
    "Thai",
    "บัตรเครดิตของฉันหายเมื่อวานนี้ช่วยอายัดบัตรให้หน่อยครับ",
    "บัตรเครดิตของฉันหายเมื่อวานนี้ช่วยอายัดบัตรให้หน่อยค่ะ",
    "บัตรเครดิตของฉันใช้ที่ต่างประเทศได้ไหม",
  ],
  [
    "mixed text",
    "iPhone上的银行应用更新以后一直打不开请尽快帮我处理",
    "iPhone上的银行应用更新以后一直打不开请尽快帮我处理吧",
    "iPhone上怎么查余额",
  ],
])("in %s, a row with one small change is a near-duplicate, and another row is not", (_script, row, near, other) => {
  expect(nearDuplicates(rows(near, other), rows(row))).toEqual(rows(near));
});
