import { readFileSync } from "node:fs";
import { readDataset } from "@kit/sdk";
import { sharedData } from "../../test-support/test-model.js";

/** Each set's files, with `*` for `train` or `test`, and its target column. */
export const SETS = {
  TREC: ["trec/*.csv", "type"],
  "banking, 77 intents": ["banking/*-77.csv", "category"],
  "banking, 10 intents": ["banking/*-10.csv", "category"],
  "house rules": ["house-rules/*.csv", "team"],
  "out of scope": ["clinc-out-of-scope/*.jsonl", "out_of_scope"],
  "lists of intents": ["nlupp-banking-intents/*.jsonl", "intents"],
};

/** The rows of one of a set's files, each with its text as the input and its label as the target. */
export async function readSet(name, part) {
  const [files, column] = SETS[name];
  const path = sharedData(files.replace("*", part));
  if (path.endsWith(".jsonl")) {
    const lines = readFileSync(path, "utf8").trim().split("\n");
    return lines.map((line) => JSON.parse(line)).map((row) => ({ input: row.text, target: row[column] }));
  }
  const rows = await readDataset(path, { target: column, onWarning() {} });
  return rows.map(({ input, target }) => ({ input: Object.values(input)[0], target: target[column] }));
}

/** Whether two labels are equal, or two lists have the same labels. */
export const isRight = (value, target) => String([value].flat().sort()) === String([target].flat().sort());

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The expected calibration error: the mean gap between confidence and accuracy, in ten bins of confidence. */
export function calibrationError(answers) {
  const gaps = Array(10).fill(0);
  for (const { confidence, right } of answers) gaps[Math.min(9, Math.floor(10 * confidence))] += confidence - right;
  return gaps.reduce((sum, gap) => sum + Math.abs(gap), 0) / answers.length;
}
