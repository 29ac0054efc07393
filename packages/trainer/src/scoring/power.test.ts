import { createRandom } from "@kit/core";
import { expect, test } from "vitest";
import { exactMatch, labelRecall } from "../index.js";
import { objectiveOf } from "./objective.js";
import { testPower } from "./power.js";

const mean = objectiveOf(exactMatch());

/** The share of simulated tests that show a true gain, when the better prompt also breaks 2% of the rows. */
function shareShown(rows, gain) {
  const random = createRandom(rows);
  const shown = Array.from({ length: 1000 }, () => {
    const draws = Array.from({ length: rows }, random.next);
    const before = draws.map((draw) => ({ score: Number(draw >= gain + 0.02) }));
    return (
      mean.compare(
        before,
        draws.map((draw) => ({ score: Number(draw < 0.98) })),
      ).low > 0
    );
  });
  return shown.filter(Boolean).length / shown.length;
}

test.each([30, 100, 300])("the gain that %i rows are said to show is shown about four times in five", (rows) => {
  const { gain, rowsFor5Points } = testPower(mean, Array(rows).fill({ target: "a" }));
  for (const share of [shareShown(rows, gain), shareShown(rowsFor5Points, 0.05)]) {
    expect(share).toBeGreaterThan(0.75);
    expect(share).toBeLessThan(0.92);
  }
});

test("a rare label's recall rests on its own rows alone", () => {
  const testRows = Array.from({ length: 200 }, (_, n) => ({ target: n < 10 ? "fraud" : "fine" }));
  expect(testPower(objectiveOf(labelRecall(undefined, "fraud")), testRows)).toEqual({
    rows: 200,
    gain: testPower(mean, testRows.slice(0, 10)).gain,
    rowsFor5Points: 20 * testPower(mean, testRows).rowsFor5Points,
  });
});
