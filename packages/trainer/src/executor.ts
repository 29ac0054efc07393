import type { CallAccount } from "./budget/meter.js";

export type { CallAccount, Meter } from "./budget/meter.js";
export type { ExecutorContext, RowJob, RowRunner } from "./evaluation/executor.js";
export { type RowRun, runRow, type ScoredRow } from "./evaluation/run-row.js";

/** @deprecated Use `CallAccount`. */
export type Tab = CallAccount;
