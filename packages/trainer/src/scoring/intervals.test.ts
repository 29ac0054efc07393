import { createRandom } from "@kit/core";
import { expect, test } from "vitest";
import { compareScores, scoreInterval } from "./intervals.js";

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
