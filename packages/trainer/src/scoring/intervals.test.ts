import { createRandom } from "@kit/core";
import { expect, test } from "vitest";
import { compareScores, scoreInterval } from "./intervals.js";
import { compareRows, MEAN, objectiveOf } from "./objective.js";

const repeat = (...runs) => runs.flatMap(([count, score]) => Array(count).fill(score));

test("Wilson's interval for 81 of 263", () => {
  expect(scoreInterval(repeat([81, 1], [182, 0]))).toEqual({
    low: expect.closeTo(0.2553, 4),
    high: expect.closeTo(0.3662, 4),
  });
});

test("the paired interval is the Wald interval of the table with half a row added to each cell", () => {
  const [wins, losses, n] = [20.5, 5.5, 102];
  const radius = (1.959964 * Math.sqrt(wins + losses - (wins - losses) ** 2 / n)) / n;
  expect(compareScores(repeat([20, 0], [5, 1], [75, 1]), repeat([20, 1], [5, 0], [75, 1]))).toEqual({
    before: 0.8,
    after: 0.95,
    gain: { low: expect.closeTo(15 / n - radius, 9), high: expect.closeTo(15 / n + radius, 9) },
    significant: true,
  });
});

test("scores that don't pair up are refused", () => {
  expect(() => compareScores([1], [1, 0])).toThrow("there are 1 and 2");
});

test("two rows that both improve show nothing", () => {
  expect(compareScores([0, 0], [1, 1]).significant).toBe(false);
});

test.each([20, 100])("on %i simulated rows it covers the true gain about 95 times in 100", (rows) => {
  const random = createRandom(rows);
  const draw = (chance) => Array.from({ length: rows }, () => Number(random.next() < chance));
  const gains = Array.from({ length: 2000 }, () => compareScores(draw(0.6), draw(0.8)).gain);
  const coverage = gains.filter(({ low, high }) => low <= 0.2 && 0.2 <= high).length / gains.length;
  expect(coverage).toBeGreaterThan(0.93);
  expect(coverage).toBeLessThan(0.97);
});

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

test.each([
  [10, 0.8],
  [20, 0.5],
  [50, 0.5],
  [100, 0.3],
])("of all tests of %i rows with no true gain, at most 2.5%% find one (a share of %f differ)", (rows, differing) => {
  let risk = 0;
  for (let wins = 0; wins <= rows; wins++) {
    for (let losses = 0, same = rows - wins; same >= 0; losses++, same--) {
      const ways = factorial(rows) / factorial(wins) / factorial(losses) / factorial(same);
      const { significant } = compareScores(repeat([wins, 0], [rows - wins, 1]), repeat([wins + same, 1], [losses, 0]));
      if (significant) risk += ways * (differing / 2) ** (wins + losses) * (1 - differing) ** same;
    }
  }
  expect(risk).toBeGreaterThan(0.005);
  expect(risk).toBeLessThanOrEqual(0.025);
});

test.each([
  [5, false],
  [7, true],
])("under an objective of one's own, %i wins and no loss in 20 rows are significant: %s", (wins, significant) => {
  const own = objectiveOf({ objective: { name: "own", score: MEAN.score } });
  const rows = (passes) => repeat([passes, { score: 1 }], [20 - passes, { score: 0 }]);
  expect(compareRows(own, rows(0), rows(wins)).significant).toBe(significant);
});
