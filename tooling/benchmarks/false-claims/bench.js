// A simulation in which no prompt is better than another, so that every significant gain is a false claim.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as kit from "@kit/sdk";
import { percent, printTable } from "../table.js";
import { noiseProgram, noiseRows, rewriter } from "./noise.js";

const RUNS = Number(process.env.RUNS ?? 500);
const accuracy = kit.exactMatch("label");

const own = { name: "own", score: (rows) => rows.filter(({ score }) => score === 1).length / rows.length };

const run = (seed, options, program = noiseProgram(seed)) =>
  kit.optimize(program, {
    data: noiseRows(seed, 200),
    metric: accuracy,
    optimizerModel: rewriter,
    maxSteps: 4,
    seed,
    ...options,
  });
const fiveTimes = (rows, copy) => rows.flatMap((row) => [0, 1, 2, 3, 4].map((n) => copy(row, n)));
const withRareLabel = (metric) => (seed) => run(seed, { data: noiseRows(seed, 400, 0.1), metric });

async function secondRun(seed, secondSeed) {
  const { program } = await run(seed);
  return run(seed, { data: noiseRows(seed, 400), seed: secondSeed }, program);
}

/** A user who raises the budget until a gain is significant. */
async function resumeUntilSignificant(seed) {
  const dir = mkdtempSync(join(tmpdir(), "kit-false-claims-"));
  try {
    let result;
    for (const calls of [260, 400, 600, 900]) {
      result = await run(seed, { dir, budget: { calls }, patience: 20, maxSteps: 50 });
      if (result.test.significant) break;
    }
    return result;
  } finally {
    rmSync(dir, { recursive: true });
  }
}

const WAYS = {
  "Accuracy, 200 rows": (seed) => run(seed),
  "A graded metric": (seed) => run(seed, { metric: ({ output }) => output.confidence }),
  "Each row five times": (seed) => run(seed, { data: fiveTimes(noiseRows(seed, 120), (row) => row) }),
  "Each row five times, under different ids": (seed) =>
    run(seed, { data: fiveTimes(noiseRows(seed, 120), (row, id) => ({ ...row, input: { ...row.input, id } })) }),
  "A second run from the result, with new rows added": (seed) => secondRun(seed, seed),
  "The same with another seed": (seed) => secondRun(seed, seed + 1),
  "Resumed with more budget, up to three times": resumeUntilSignificant,
  "Macro-F1, a label of 10%": withRareLabel(kit.macroF1("label")),
  "Balanced accuracy": withRareLabel(kit.balancedAccuracy("label")),
  "That label's precision": withRareLabel(kit.labelPrecision("label", "yes")),
  "Its recall": withRareLabel(kit.labelRecall("label", "yes")),
  "Its F1": withRareLabel(kit.labelF1("label", "yes")),
  "An objective of one's own": (seed) =>
    run(seed, { metric: Object.assign(kit.exactMatch("label"), { objective: own }) }),
};

const table = [];
for (const [way, runWith] of Object.entries(WAYS)) {
  let [winners, claims] = [0, 0];
  for (let seed = 0; seed < RUNS; seed++) {
    const { validation, test } = await runWith(seed);
    winners += Number(validation.after > validation.before);
    claims += Number(test.significant);
  }
  table.push({
    "Way to try": way,
    "Runs with a winner": percent(winners / RUNS),
    "False claims": percent(claims / RUNS),
  });
  console.error(`${way}: ${winners} winners and ${claims} claims in ${RUNS} runs`);
}
printTable(table);
