import { expect, test } from "vitest";
import { doubtfulLabels } from "./doubtful-labels.js";
import { QUEUES, tickets } from "./fixtures/tickets.js";

const FLIPPED = [3, 40, 77, 120, 151, 199];
const next = (queue) => QUEUES[(QUEUES.indexOf(queue) + 1) % QUEUES.length];
const flip = (rows) =>
  rows.map((row, index) => (FLIPPED.includes(index) ? { ...row, target: { queue: next(row.target.queue) } } : row));
const indexes = (doubts) => doubts.map(({ index }) => index).sort((a, b) => a - b);

test("it finds the flipped labels and suggests the true ones, the surest first", async () => {
  const clean = tickets(200);
  const doubts = await doubtfulLabels(flip(clean));
  expect(indexes(doubts)).toEqual(FLIPPED);
  for (const doubt of doubts) {
    const { queue } = clean[doubt.index].target;
    expect(doubt).toMatchObject({ field: "queue", given: next(queue), suggested: queue });
  }
  expect(doubts[0].confidence).toBeGreaterThan(doubts.at(-1).confidence);
  expect(await doubtfulLabels(clean)).toEqual([]);
});

test("it finds a label that is missing from a list", async () => {
  const rows = tickets(200).map(({ input, target }) => ({ input, target: [target.queue, "open"] }));
  const [queue] = rows[9].target;
  rows[9].target = ["open"];
  expect(await doubtfulLabels(rows)).toMatchObject([{ index: 9, given: ["open"], suggested: [queue, "open"] }]);
});

test("where the text says nothing it flags nothing, not even a rare label", async () => {
  const rows = tickets(300, { noise: 1 });
  expect(await doubtfulLabels(rows)).toEqual([]);
  expect(await doubtfulLabels(rows.map(({ input }, index) => ({ input, target: index % 12 === 0 })))).toEqual([]);
});

test("a good second opinion finds what the classifier can't, and a useless one changes nothing", async () => {
  const unclear = tickets(200, { noise: 0.4 });
  const secondOpinions = unclear.map(({ target }, index) => (index % 10 === 5 ? undefined : target));
  const found = async (options) =>
    indexes(await doubtfulLabels(flip(unclear), options)).filter((index) => FLIPPED.includes(index)).length;
  expect(await found({ secondOpinions })).toBeGreaterThan(await found({}));
  const useless = tickets(200, { seed: 9 }).map(({ target }) => target);
  expect(indexes(await doubtfulLabels(flip(tickets(200)), { secondOpinions: useless }))).toEqual(FLIPPED);
});

test.each([{ minConfidence: 2 }, { secondOpinions: [] }])("the option %o is refused", async (options) => {
  await expect(doubtfulLabels(tickets(9), options)).rejects.toMatchObject({ code: "invalid_option" });
});
