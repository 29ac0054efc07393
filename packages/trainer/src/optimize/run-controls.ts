import { LONGEST_TIMER_MS } from "@kit/core/internal";
import type { Budget } from "../budget/ledger.js";
import type { Waits } from "../budget/waits.js";
import { BudgetSpent } from "../budget/wallet.js";
import type { RunFolder } from "../run-folder/open-run-folder.js";
import type { OptimizeEvent } from "../search/events.js";
import type { OptimizeOptions } from "./options.js";

/** Passes a run's events on, and each warning only once. */
export function eventSink(folder: RunFolder | undefined, onEvent: OptimizeOptions["onEvent"]) {
  const warnings: string[] = [];
  function emit(event: OptimizeEvent): void {
    if (event.type === "warning" && warnings.includes(event.message)) return;
    if (event.type === "warning") warnings.push(event.message);
    folder?.note(event);
    onEvent?.(event);
  }
  return { emit, warnings };
}

/**
 * The run's signal, which also fires a little after its time is up. Calls under way get until then to finish, and whatever
 * still hangs is given up.
 */
export function withDeadline(given: AbortSignal | undefined, { seconds }: Budget, waits: Waits) {
  if (seconds === undefined || seconds * 1100 > LONGEST_TIMER_MS) return { signal: given, release() {} };
  const deadline = new AbortController();
  const expire = () =>
    deadline.abort(new BudgetSpent(`The time ran out while waiting for ${waits.longest?.what ?? "the optimiser"}.`));
  const timer = setTimeout(expire, 1000 * (seconds + Math.min(30, Math.max(1, seconds / 20))));
  return {
    signal: given ? AbortSignal.any([given, deadline.signal]) : deadline.signal,
    release: () => clearTimeout(timer),
  };
}
