import { createRandom } from "@kit/core";
import { expect, test } from "vitest";
import { cascadeThreshold } from "./cascade-threshold.js";

const rows = (length, confidence, classifierScore, modelScore) =>
  Array.from({ length }, () => ({ confidence, classifierScore, modelScore }));
const options = { maxLoss: 0.02 };

test("it stops before the rows that the classifier gets wrong", () => {
  const chosen = cascadeThreshold([...rows(595, 0.95, 1), ...rows(5, 0.95, 0), ...rows(400, 0.6, 0)], options);
  expect(chosen).toMatchObject({ threshold: 0.61, share: 0.6, loss: 0.005 });
  expect(chosen.bound).toBeGreaterThan(0.005);
  expect(chosen.bound).toBeLessThan(0.02);
});

test("an error that the model makes too is no loss", () => {
  expect(cascadeThreshold([...rows(800, 0.9, 1, 1), ...rows(200, 0.6, 0, 0)], options)).toMatchObject({ share: 1 });
});

test.each([
  ["there are no rows", []],
  ["there are too few rows to tell", rows(100, 0.99, 1)],
  ["the classifier would answer hardly any", [...rows(50, 0.99, 1), ...rows(950, 0.5, 0)]],
  ["a stricter threshold has failed", [...rows(50, 1, 0, 1), ...rows(950, 0.5, 1, 0)]],
])("there is no cascade when %s", (_reason, given) => {
  expect(cascadeThreshold(given, options)).toBeUndefined();
});

test("the true loss is above the limit in at most one draw of twenty", () => {
  const random = createRandom(1);
  // Confidence is uniform, and the classifier errs on 8% of rows whatever it says, so a threshold t loses 0.08 (1 - t).
  const draw = () => ({ confidence: random.next(), classifierScore: Number(random.next() > 0.08) });
  const chosen = Array.from({ length: 200 }, () =>
    cascadeThreshold(Array.from({ length: 600 }, draw), { maxLoss: 0.04 }),
  );
  expect(chosen.filter(Boolean).length).toBeGreaterThan(180);
  expect(chosen.filter((found) => found && 0.08 * (1 - found.threshold) > 0.04).length).toBeLessThanOrEqual(10);
});

test("a limit or a score outside 0 to 1 is refused", () => {
  expect(() => cascadeThreshold([], { maxLoss: 2 })).toThrow("maxLoss must be a number from 0 to 1");
  expect(() => cascadeThreshold(rows(1, 0.5, 5), options)).toThrow("The classifierScore of rows[0]");
});
