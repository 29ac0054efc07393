import { join } from "node:path";
import { loadProgram, type Program } from "@kit/autograd";
import { trainingOf } from "@kit/autograd/internal";
import { readResult, type SavedResult } from "./result-file.js";

/** The best program that an earlier process left in a folder. */
export interface EarlierWinner {
  program: Program;
  validation: { before: number; after: number; rows: number };
  /** Missing when that process was stopped before it had tested the program. */
  result?: SavedResult;
}

/** `start` is the run's starting program. A folder whose files can't be read has no winner, and they are written anew. */
export async function readEarlierWinner(directory: string, start: Program): Promise<EarlierWinner | undefined> {
  const program = await loadProgram(join(directory, "program.json"), { into: start }).catch(() => undefined);
  const result = await readResult(directory).catch(() => undefined);
  const tested = result && {
    before: result.validation.before,
    after: result.validation.after,
    rows: result.splits.val,
  };
  // A program of format version 1 has no record of its own, and would show that of the starting program.
  const own = program && trainingOf(program) !== trainingOf(start) ? trainingOf(program)?.validation : undefined;
  const validation = own ?? tested;
  if (!program || !validation) return undefined;
  const isTested = tested?.after === validation.after && tested.rows === validation.rows;
  return { program, validation, result: isTested ? result : undefined };
}
