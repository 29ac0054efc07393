// Two simulated classifiers on rows drawn from a known population, for checking the intervals of objectives.
import { createRandom } from "@kit/core";

const spread = (count, middle) =>
  Array.from({ length: count }, (_, n) => Math.min(0.995, middle - 0.15 + (0.3 * n) / (count - 1)));
const even = (count) => Array(count).fill(1 / count);

/** `shares` are the labels' shares of the rows. `before` and `after` are each classifier's recall of each label. */
export const WORLDS = {
  "5% rare, no gain": { rows: 100, shares: [0.95, 0.05], before: [0.95, 0.6], after: [0.95, 0.6] },
  "5% rare, a gain": { rows: 100, shares: [0.95, 0.05], before: [0.95, 0.4], after: [0.97, 0.8] },
  "5% rare, never found before": { rows: 100, shares: [0.95, 0.05], before: [1, 0], after: [0.98, 0.9] },
  "10% rare, a gain": { rows: 300, shares: [0.9, 0.1], before: [0.95, 0.5], after: [0.95, 0.7] },
  "10 labels, no gain": { rows: 100, shares: even(10), before: spread(10, 0.6), after: spread(10, 0.6) },
  "77 labels, a gain": { rows: 200, shares: even(77), before: spread(77, 0.4), after: spread(77, 0.85) },
};

/** Both classifiers' results on `count` rows. On half of the rows they have the same luck, as two prompts of one model do. */
function drawRows({ shares, ...recalls }, count, random) {
  const labels = shares.map((_share, label) => label);
  const drawn = Array.from({ length: count }, () => {
    const label = random.pick(labels, (each) => shares[each]);
    const mistake = (label + 1 + Math.floor(random.next() * Math.min(3, labels.length - 1))) % labels.length;
    const before = random.next();
    return { label, mistake, luck: { before, after: random.next() < 0.5 ? before : random.next() } };
  });
  const resultsOf = (side) =>
    drawn.map(({ label, mistake, luck }) => {
      const right = luck[side] < recalls[side][label];
      return { target: label, output: right ? label : mistake, score: Number(right) };
    });
  return { before: resultsOf("before"), after: resultsOf("after") };
}

/** The shares of runs whose interval held the true gain, held the true score, and lay wholly above the true gain. */
export function coverage(objective, world, runs) {
  const random = createRandom(objective.name);
  const population = drawRows(world, 100_000, random);
  const score = objective.score(population.after);
  const gain = String(world.before) === String(world.after) ? 0 : score - objective.score(population.before);
  const holds = ({ low, high }, truth) => Number(low <= truth && truth <= high) / runs;
  const shares = { gain: 0, score: 0, overstated: 0 };
  for (let run = 0; run < runs; run++) {
    const { before, after } = drawRows(world, world.rows, random);
    const interval = objective.compare(before, after);
    shares.gain += holds(interval, gain);
    shares.score += holds(objective.interval(after), score);
    shares.overstated += Number(interval.low > gain) / runs;
  }
  return shares;
}
