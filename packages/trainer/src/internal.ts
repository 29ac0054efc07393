// For kit's own packages. It is no part of the public API, and may change in any release.
export { BudgetSpent, Ledger } from "./budget/ledger.js";
export { priceList } from "./budget/price-list.js";
export { ReplyBounds } from "./budget/reply-bounds.js";
export { audienceOf, chooseSubjects, type TextContext, textParameters } from "./optimizers/text/text-brief.js";
export { settingsFor } from "./optimizers/text/text-settings.js";
export type { LiveRun } from "./run-folder/live-file.js";
export { type RunStatus, readRun } from "./run-folder/read-run.js";
export { objectiveOf } from "./scoring/objective.js";
