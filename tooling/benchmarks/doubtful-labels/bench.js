// Gives 5% of the training rows another label at random, and counts how many of them each contender finds.
import { doubtfulLabels } from "@kit/classifier/internal";
import { createRandom } from "@kit/sdk";
import { mean, readSet } from "../classifier/sets.js";
import { runPython } from "../python.js";
import { percent, printTable } from "../table.js";

const CASES = [
  ["banking, 10 intents", 500],
  ["TREC", 500],
  ["TREC", 3000],
  ["house rules", 300],
];
const SEEDS = [1, 2, 3, 4, 5];
const FLIPPED = 0.05;
const MODEL_ACCURACY = 0.85;

/** The rows with some labels flipped, and the answers of a simulated model whose errors are random. */
function draw(clean, seed, flipped) {
  const random = createRandom(seed);
  const labels = [...new Set(clean.map(({ target }) => target))];
  const another = (label) => random.pick(labels.filter((other) => other !== label));
  const wrong = new Set(random.shuffle([...clean.keys()]).slice(0, Math.round(flipped * clean.length)));
  const rows = clean.map((row, index) => (wrong.has(index) ? { ...row, target: another(row.target) } : row));
  const opinions = clean.map(({ target }) => (random.next() < MODEL_ACCURACY ? target : another(target)));
  return { rows, wrong, opinions };
}

async function measure(name, size) {
  const clean = createRandom(0)
    .shuffle(await readSet(name, "train"))
    .slice(0, size);
  const draws = [draw(clean, 0, 0), ...SEEDS.map((seed) => draw(clean, seed, FLIPPED))];
  const peer = await runPython(
    new URL("run_cleanlab.py", import.meta.url),
    draws.map(({ rows }) => rows),
  );
  const flags = async (rows, options) => (await doubtfulLabels(rows, options)).map(({ index }) => index);
  const contenders = {
    kit: ({ rows }) => flags(rows),
    "kit, with a second opinion": ({ rows, opinions }) => flags(rows, { secondOpinions: opinions }),
    "cleanlab, default": (_draw, index) => peer[index].prune_by_noise_rate,
    "cleanlab, `confident_learning`": (_draw, index) => peer[index].confident_learning,
  };

  const table = [];
  for (const [contender, flag] of Object.entries(contenders)) {
    const counts = [];
    for (const [index, drawn] of draws.entries()) {
      const flagged = await flag(drawn, index);
      counts.push({ flagged: flagged.length, found: flagged.filter((row) => drawn.wrong.has(row)).length });
    }
    const [unflipped, ...noisy] = counts;
    const found = mean(noisy.map((count) => count.found));
    const flagged = mean(noisy.map((count) => count.flagged));
    table.push({
      [`${name}, ${clean.length} rows`]: contender,
      Precision: flagged ? percent(found / flagged) : "Nothing flagged",
      Recall: percent(found / draws[1].wrong.size),
      F1: percent((2 * found) / (flagged + draws[1].wrong.size)),
      "Flagged with no label flipped": unflipped.flagged,
    });
  }
  printTable(table);
}

for (const [name, size] of CASES) await measure(name, size);
