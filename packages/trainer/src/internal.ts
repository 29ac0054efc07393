// For kit's own packages. It is no part of the public API, and may change in any release.
export { Cashier } from "./budget/cashier.js";
export { FailurePolicy, isRefusal, isTooLong } from "./budget/failure-policy.js";
export { checkBudget } from "./budget/ledger.js";
export { EMBEDDING_BATCH } from "./budget/meter.js";
export { type Wait, Waits } from "./budget/waits.js";
export { BudgetSpent, Wallet } from "./budget/wallet.js";
export { gainBetween } from "./evaluation/evaluate.js";
export { audienceOf, chooseSubjects, type TextContext, textParameters } from "./optimizers/text/text-brief.js";
export { settingsFor } from "./optimizers/text/text-settings.js";
export type { LiveRun } from "./run-folder/live-file.js";
export { type RunStatus, readRun } from "./run-folder/read-run.js";
export { describePower } from "./scoring/power.js";
