import { expect, test } from "vitest";
import { setMatch } from "../index.js";

test.each([[["fee", "card"]], ['["fee", "card"]'], ["fee; card"], ["Fee,card,"], ["fee|card"], ["['fee', 'card']"]])(
  "the target %j is a set of two labels",
  (tags) => {
    const verdict = (answer) => setMatch("tags")({ output: { tags: answer }, target: { tags } }, {});
    expect(verdict(["card", "fee", "card"])).toBe(1);
    expect(verdict("card; fee")).toBe(1);
    expect(verdict(["card"]).score).toBeCloseTo(2 / 3);
    expect(verdict([]).score).toBe(0);
  },
);

test.each([
  [[], ""],
  [null, "[]"],
  [[10, 2], "2,10"],
  [["late, lost"], "late, lost"],
  [["late, lost", "fee"], "fee; late, lost"],
])("%j matches %j", (output, target) => {
  expect(setMatch()({ output, target }, {})).toBe(1);
});

test("feedback names the missing and the extra labels", () => {
  expect(setMatch()({ output: { tags: ["fee", "loan"] }, target: { tags: "fee; card" } }, {})).toEqual({
    score: 0.5,
    feedback: 'tags lacks "card". tags should not have "loan".',
  });
});
