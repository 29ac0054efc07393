import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { isRecord, replaceImageData, toText } from "@kit/core/internal";
import { readTable, writeTable } from "@kit/datasets";
import type { DoubtfulLabel } from "@kit/trainer";
import type { Display } from "../../terminal/display.js";

/** The columns that are read back: the user's label, the target that it is for, and the row. */
export const CORRECT = "correct";
export const FIELD = "column";
export const ROW = "row";
/** Without it, a spreadsheet would take some hashes for numbers, and change them. */
export const ROW_PREFIX = "row-";

const EXCERPT_LENGTH = 2000;

export const readDoubtsFile = (path: string, signal?: AbortSignal) =>
  readTable(path, { headerRows: 1, skipRows: 0, signal });

/** A list is written as the user would type it. An empty cell means "not looked at", so no label is written as one. */
export function labelCell(label: unknown): string {
  if (!Array.isArray(label)) return label === null || label === "" ? "null" : toText(label);
  return label.length === 0 || label.some((item) => toText(item).includes(";"))
    ? JSON.stringify(label)
    : label.join("; ");
}

function inputCell(input: unknown): string {
  const fields = isRecord(input) ? Object.entries(input) : [["", input] as const];
  const lines = fields.map(([name, value]) => (fields.length === 1 ? toText(value) : `${name}: ${toText(value)}`));
  return replaceImageData(lines.join("\n")).slice(0, EXCERPT_LENGTH);
}

/** A file that can't be read may hold corrections too. */
const holdsCorrections = (path: string) =>
  readDoubtsFile(path).then(
    ({ rows }) => rows.some((row) => row[CORRECT]?.trim()),
    () => true,
  );

/** Writes the doubtful labels for the user to correct, and gives the file's path if there are any. It never replaces their work. */
export async function writeDoubts(dir: string, doubts: readonly DoubtfulLabel[], display: Display) {
  const path = join(dir, "doubtful-labels.csv");
  if (existsSync(path) && (await holdsCorrections(path))) {
    display.warn(`${path} has been edited, so it is left as it is. To use it, add --corrections and a new --out.`);
  } else if (doubts.length === 0) {
    await rm(path, { force: true });
  } else {
    const rows = doubts.map(({ id, input, split, field, given, suggested, confidence, hidden }) => ({
      input: inputCell(input),
      [FIELD]: field ?? "",
      given: labelCell(given),
      suggested: labelCell(suggested),
      [CORRECT]: "",
      confidence: confidence.toFixed(3),
      split: split === "val" ? "validation" : "training",
      hidden: hidden ? "yes" : "no",
      [ROW]: ROW_PREFIX + id,
    }));
    await writeTable(path, { columns: Object.keys(rows[0] ?? {}), rows });
  }
  return doubts.length > 0 ? path : undefined;
}
