// How well the threshold of a cascade keeps its promise: on simulated rows whose true loss is known, and on real ones.
import { cascadeThreshold, outOfFoldPredictions } from "@kit/classifier/internal";
import { createRandom, trainClassifier } from "@kit/sdk";
import { mean, readSet } from "../classifier/sets.js";
import { percent, points, printTable } from "../table.js";

const MAX_LOSS = 0.02;
const MODEL_ACCURACY = 0.97;
const DRAWS = 1000;
const VALIDATION_ROWS = 100;
const SEEDS = [1, 2, 3, 4, 5];

/** A row's doubt is one less its confidence. It is u³ / 2 for a uniform u, and the classifier errs `excess` times that often. */
function simulate(size, excess, scoredByModel) {
  const random = createRandom(`${size} ${excess} ${scoredByModel}`);
  function drawRow() {
    const doubt = random.next() ** 3 / 2;
    const modelScore = scoredByModel ? Number(random.next() < MODEL_ACCURACY) : undefined;
    return { confidence: 1 - doubt, classifierScore: Number(random.next() >= excess * doubt), modelScore };
  }
  function trueLoss(threshold) {
    const share = Math.min(1, Math.cbrt(2 * (1 - threshold)));
    return (excess * share ** 4) / 8 - (scoredByModel ? 1 - MODEL_ACCURACY : 0) * share;
  }
  const chosen = Array.from({ length: DRAWS }, () =>
    cascadeThreshold(Array.from({ length: size }, drawRow), { maxLoss: MAX_LOSS }),
  ).filter(Boolean);
  const shareOf = (isCounted) => percent(chosen.filter(isCounted).length / DRAWS);
  return {
    Rows: size,
    Confidence: excess === 1 ? "Calibrated" : "Too high",
    "The model": scoredByModel ? "97% right" : "Perfect, and not scored",
    "A cascade was chosen": shareOf(() => true),
    "It lost over two points": shareOf(({ threshold }) => trueLoss(threshold) > MAX_LOSS),
    "It lost more than its own bound": shareOf(({ threshold, bound }) => trueLoss(threshold) > bound),
  };
}

const scored = ({ value, confidence }, { target }) => ({ confidence, classifierScore: Number(value === target) });

async function scoreRows(program, rows) {
  const results = [];
  for (const row of rows) results.push(scored(await program(row.input), row));
  return results;
}

/** The simulated model is scored on the validation rows only. On the test rows, the loss is what its accuracy leads to. */
async function choose(name, seed) {
  const random = createRandom(seed);
  const all = await readSet(name, "train");
  const distinct = random.shuffle([...new Map(all.map((row) => [row.input, row])).values()]);
  const own = name === "house rules";
  const validation = own ? await readSet(name, "val") : distinct.slice(0, VALIDATION_ROWS);
  const train = own ? distinct : distinct.slice(VALIDATION_ROWS);
  const program = await trainClassifier(train, { seed });
  const rows = [
    ...(await outOfFoldPredictions(train, { seed })).map((prediction, index) => scored(prediction, train[index])),
    ...(await scoreRows(program, validation)).map((row) => ({
      ...row,
      modelScore: Number(random.next() < MODEL_ACCURACY),
    })),
  ];
  const chosen = cascadeThreshold(rows, { maxLoss: MAX_LOSS });
  const test = await scoreRows(program, await readSet(name, "test"));
  const answers = (row) => chosen !== undefined && row.confidence >= chosen.threshold;
  const changeFrom = (model) => points(mean(test.map((row) => (answers(row) ? row.classifierScore - model : 0))));
  return {
    Data: name,
    Seed: seed,
    Threshold: chosen?.threshold ?? "Declined",
    "Model calls saved on the test rows": percent(mean(test.map((row) => Number(answers(row))))),
    "Points against the 97% model": changeFrom(MODEL_ACCURACY),
    "Against a perfect one": changeFrom(1),
  };
}

printTable(
  [200, 1000, 5000].flatMap((size) => [simulate(size, 1, true), simulate(size, 2, true), simulate(size, 2, false)]),
);
const table = [];
for (const name of ["TREC", "house rules"]) for (const seed of SEEDS) table.push(await choose(name, seed));
printTable(table);
