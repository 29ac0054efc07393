import { join } from "node:path";
import { type Program, saveProgram } from "@kit/autograd";
import type { Journal } from "../budget/journal.js";
import type { OptimizeEvent } from "../search/events.js";
import { type EarlierWinner, readEarlierWinner } from "./earlier-winner.js";
import { openJournal, type RunIdentity } from "./journal.js";
import { type LedgerFile, openLedgerFile } from "./ledger-file.js";
import { liveWriter } from "./live-file.js";
import type { OptimizeResult } from "./result.js";
import { saveResult } from "./result-file.js";

/** The folder of a run, which this process has to itself until it closes it. */
export interface RunFolder {
  journal: Journal;
  ledger: LedgerFile;
  /** The best program that an earlier process of this run left. */
  earlierWinner(start: Program): Promise<EarlierWinner | undefined>;
  /** Lets others follow the run. */
  note(event: OptimizeEvent): void;
  /** Without a result, the files of the earlier winner stay as they are. */
  finish(result?: OptimizeResult): Promise<void>;
  /** Saves what an unfinished run has found. It never throws, since the caller has an error to report already. */
  stop(bestSoFar?: Program): Promise<void>;
  close(): void;
}

export function openRunFolder(directory: string, identity: RunIdentity): RunFolder {
  const { close, ...journal } = openJournal(directory, identity);
  let ledger: LedgerFile;
  try {
    ledger = openLedgerFile(directory);
  } catch (error) {
    close();
    throw error;
  }
  const live = liveWriter(directory);
  const programPath = join(directory, "program.json");
  return {
    journal,
    ledger,
    // Without a journal, nothing says that the files in the folder are of this run.
    earlierWinner: async (start) => (journal.earlier.length > 0 ? readEarlierWinner(directory, start) : undefined),
    note: live.note,
    async finish(result) {
      if (result) {
        await saveProgram(result.program, programPath);
        await saveResult(directory, result);
      }
      await live.end(true);
    },
    async stop(bestSoFar) {
      if (bestSoFar) await saveProgram(bestSoFar, programPath).catch(() => {});
      await live.end(false);
    },
    close,
  };
}
