// A simulation in which no prompt is better than another, so that every significant gain is a false claim.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as kit from "@kit/sdk";
import { percent, printTable } from "../table.js";
import { noiseProgram, noiseRows, rewriter } from "./noise.js";

const RUNS = Number(process.env.RUNS ?? 1000);
const accuracy = kit.exactMatch("label");

const run = (seed, options, program = noiseProgram(seed)) =>
  kit.optimize(program, { data: noiseRows(seed, 200), metric: accuracy, optimizerModel: rewriter, seed, ...options });
const claims = async (...args) => (await run(...args)).test.significant;
const fiveTimes = (rows, copy) => rows.flatMap((row) => [0, 1, 2, 3, 4].map((n) => copy(row, n)));
const withRareLabel = (metric) => (seed) => claims(seed, { data: noiseRows(seed, 400, 0.1), metric, maxSteps: 3 });

async function secondRun(seed, secondSeed) {
  const { program } = await run(seed);
  return claims(seed, { data: noiseRows(seed, 400), seed: secondSeed }, program);
}

/** A user who raises the budget until a gain is significant. */
async function resumeUntilSignificant(seed) {
  const dir = mkdtempSync(join(tmpdir(), "kit-false-claims-"));
  try {
    for (const calls of [260, 400, 600, 900])
      if (await claims(seed, { dir, budget: { calls }, patience: 20 })) return true;
    return false;
  } finally {
    rmSync(dir, { recursive: true });
  }
}

const WAYS = {
  "Accuracy, 200 rows": (seed) => claims(seed),
  "A graded metric": (seed) => claims(seed, { metric: ({ output }) => output.confidence }),
  "Each row five times": (seed) => claims(seed, { data: fiveTimes(noiseRows(seed, 120), (row) => row) }),
  "Each row five times, under different ids": (seed) =>
    claims(seed, { data: fiveTimes(noiseRows(seed, 120), (row, id) => ({ ...row, input: { ...row.input, id } })) }),
  "A second run from the result, with new rows added": (seed) => secondRun(seed, seed),
  "The same with another seed": (seed) => secondRun(seed, seed + 1),
  "Resumed with more budget, up to three times": resumeUntilSignificant,
  "Macro-F1, a label of 10%": withRareLabel(kit.macroF1("label")),
  "Balanced accuracy": withRareLabel(kit.balancedAccuracy("label")),
  "That label's precision": withRareLabel(kit.labelPrecision("label", "yes")),
  "Its recall": withRareLabel(kit.labelRecall("label", "yes")),
  "Its F1": withRareLabel(kit.labelF1("label", "yes")),
};

const table = [];
for (const [way, claimsGain] of Object.entries(WAYS)) {
  let count = 0;
  for (let seed = 0; seed < RUNS; seed++) count += Number(await claimsGain(seed));
  table.push({ "Way to try": way, [`False claims in ${RUNS} runs`]: percent(count / RUNS) });
  console.error(`${way}: ${count}`);
}
printTable(table);
