// Made-up test rows for each kind of task.
import { savedResult } from "./sample.js";

export const PIXEL = "data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7";
const INPUT = "I paid at the shop yesterday, and my account still shows the old amount. What happened to it?";

export const withRows = (testRows) => ({ ...JSON.parse(savedResult()), testRows });

/** Each of `rows` is a target, the answer before, and the answer after. */
function rowsOf(rows) {
  const outcome = (output, target) => ({ output, score: Number(JSON.stringify(output) === JSON.stringify(target)) });
  return rows.map(([target, before, after]) => ({
    input: { text: INPUT },
    target,
    before: outcome(before, target),
    after: outcome(after, target),
  }));
}

export const labelled = (rows) => rowsOf(rows.map((labels) => labels.map((queue) => ({ queue }))));

export function manyLabels() {
  const label = (index) => `balance_not_updated_after_a_transfer_${String(index % 77).padStart(2, "0")}`;
  return labelled(
    Array.from({ length: 231 }, (_, n) => [label(n), label(n % 2 ? n : n + 1), label(n % 5 ? n : n + 2)]),
  );
}

export const tagged = () =>
  rowsOf(Array(4).fill([{ tags: ["fee", "card"] }, { tags: ["loan", "fee"] }, { tags: ["fee", "card"] }]));

export function orders() {
  const rows = Array.from({ length: 40 }, (_, index) => {
    const lamp = { sku: `LAMP-${index}`, quantity: 1 };
    const desk = { sku: "STANDING-DESK-WALNUT-160", quantity: 2 };
    const order = { customer: { name: "Ada Okafor", address: { city: "Leeds" } }, items: [lamp, desk], note: null };
    const faulty = { customer: { name: "Ada Okafor" }, items: [desk, { ...lamp, quantity: 9 }], note: "urgent" };
    return [order, index % 2 ? order : faulty, order];
  });
  return rowsOf(rows);
}
