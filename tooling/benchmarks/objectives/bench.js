// Checks the objectives' values against scikit-learn's, and their intervals in a simulation. --write updates the tests' copy.
import { writeFileSync } from "node:fs";
import { balancedAccuracy, createRandom, labelF1, labelPrecision, labelRecall, macroF1 } from "@kit/sdk";
import { coverage, WORLDS } from "../../../packages/trainer/test/label-simulation.js";
import { runPython } from "../python.js";
import { percent, printTable } from "../table.js";

const RUNS = 1000;
const FIXTURE = new URL("../../../packages/trainer/src/scoring/fixtures/scikit-learn.json", import.meta.url);

const objectivesFor = (label) =>
  [macroF1(), balancedAccuracy(), ...[labelPrecision, labelRecall, labelF1].map((make) => make(undefined, label))].map(
    ({ objective }) => objective,
  );

/** Each character is a row's label. Some answers are missing (?), or are a label that no row has (z). */
function drawCase(seed) {
  const random = createRandom(seed);
  const labels = [..."abcdefgh"].slice(0, 2 + (seed % 7));
  const wanted = Array.from({ length: 10 + (seed % 90) }, () =>
    random.pick(labels, (label) => (label === "a" ? 8 : 1)),
  );
  const skill = random.next();
  const given = wanted.map((label) =>
    random.next() < skill ? label : random.pick(seed % 5 ? [...labels, "?", "z"] : ["a"]),
  );
  return { wanted: wanted.join(""), given: given.join("") };
}

const cases = await runPython(
  new URL("run_sklearn.py", import.meta.url),
  Array.from({ length: 1000 }, (_, seed) => drawCase(seed)),
);
const differences = cases.flatMap(({ wanted, given, scores }) => {
  const rows = [...wanted].map((target, n) => ({ target, output: given[n] === "?" ? undefined : given[n] }));
  return objectivesFor("b").map(({ name, score }) => Math.abs(score(rows) - scores[name]));
});
console.log(`The largest difference from scikit-learn in ${differences.length} scores: ${Math.max(...differences)}\n`);
if (process.argv.includes("--write")) {
  const kept = cases.filter((_case, seed) => seed % 48 === 0).map((each) => JSON.stringify(each));
  writeFileSync(FIXTURE, `[\n${kept.join(",\n")}\n]\n`);
}

const range = (results, key) => {
  const shares = results.map((result) => result[key]);
  return `${percent(Math.min(...shares))} to ${percent(Math.max(...shares))}`;
};
printTable(
  Object.entries(WORLDS).map(([name, world]) => {
    const objectives = objectivesFor(1).slice(0, world.shares.length === 2 ? 5 : 2);
    const results = objectives.map((objective) => coverage(objective, world, RUNS));
    return {
      "Simulated labels": name,
      Rows: world.rows,
      "The gain's interval held the truth": range(results, "gain"),
      "The score's interval did": range(results, "score"),
      "The gain was overstated": range(results, "overstated"),
    };
  }),
);
