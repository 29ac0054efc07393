import type { Program } from "@kit/autograd";
import { mapConcurrent } from "@kit/core";
import type { Model } from "@kit/models";
import type { Row } from "../data/example.js";
import { type RowContext, type RowMode, type RowRun, runRow, type ScoredRow } from "./run-row.js";

/** One candidate on one example. */
export interface RowJob extends RowMode {
  program: Program;
  row: Row;
}

/** What holds for all rows of a run. Every model call must go through `meter`, wherever it is sent from. */
export interface ExecutorContext extends RowContext {
  /** The starting program. Those of the jobs differ from it only in their parameters' values. */
  program: Program;
  /** How many rows may run at once in this process. */
  concurrency: number;
}

/** An executor at work for one run. */
export interface RowRunner {
  /**
   * Runs the jobs, and gives what `keep` makes of each, in their order. A `training` job comes back as a whole `RowRun`.
   * After a failure no new row starts, and the running ones finish before it is thrown.
   */
  run<R>(jobs: readonly RowJob[], keep: (done: ScoredRow, index: number) => R): Promise<R[]>;
  close(): Promise<void>;
}

/** Decides where rows run, which has no effect on a result. `@kit/queue` has one that spreads them over machines. */
export interface Executor {
  open(context: ExecutorContext): Promise<RowRunner>;
}

/** The default executor. Each of its rows comes back as a whole `RowRun`. */
export const inProcess: Executor = {
  open: async (context) => ({
    run: (jobs, keep) =>
      mapConcurrent(jobs, async (job, index) => keep(await runRow(job.program, job.row, context, job), index), context),
    close: async () => {},
  }),
};

/** Runs rows for their whole traces, on `teacher` where there is one. */
export const runTrainingRows = (runner: RowRunner, program: Program, rows: readonly Row[], teacher?: Model) =>
  runner.run(
    rows.map((row) => ({ program, row, training: true, teacher })),
    (done) => done as RowRun,
  );
