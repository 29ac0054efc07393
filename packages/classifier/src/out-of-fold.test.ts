import { expect, test } from "vitest";
import { tickets } from "./fixtures/tickets.js";
import { outOfFoldPredictions } from "./out-of-fold.js";

async function accuracy(rows) {
  const predictions = await outOfFoldPredictions(rows);
  return predictions.filter(({ value }, index) => value.queue === rows[index].target.queue).length / rows.length;
}

test("the predictions are in the order of the examples", async () => {
  expect(await accuracy(tickets(200))).toBe(1);
});

test("neither a row nor its copy teaches its own prediction", async () => {
  const rows = tickets(200, { noise: 1 });
  expect(await accuracy([...rows, ...rows])).toBeLessThan(0.42);
});
