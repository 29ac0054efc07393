import type { Ledger } from "../budget/ledger.js";
import type { Wait, Waits } from "../budget/waits.js";
import type { OptimizeEvent } from "../search/events.js";
import type { Search } from "../search/search.js";

/** The pace is that of this many of the latest calls, since demos and critics change it. */
const WINDOW = 50;

/** Emits a progress event after every call, and every second during a long wait. Returns the function that stops it. */
export function reportProgress(
  search: Search,
  { ledger, waits, emit }: { ledger: Ledger; waits: Waits; emit(event: OptimizeEvent): void },
): () => void {
  const arrivals: number[] = [];
  let sent = 0;
  let callsAtEnd: number | undefined;

  function callsLeft(): number {
    const { cap, spent } = ledger;
    if (search.stage === "test") {
      const programs = [...new Set([search.start, search.best])];
      callsAtEnd ??= programs.reduce(
        (total, { rowCost }) => total + rowCost.calls * search.sizes.test,
        spent.calls - 1,
      );
      return callsAtEnd - spent.calls;
    }
    return Math.min(cap.calls - spent.calls, ((cap.usd - spent.usd) / spent.usd) * spent.calls);
  }

  function report(waitingFor?: Wait): void {
    const { usage } = ledger;
    if (usage.calls > sent) arrivals.push(performance.now());
    if (arrivals.length > WINDOW) arrivals.shift();
    sent = usage.calls;
    const pace = ((arrivals.at(-1) ?? 0) - (arrivals[0] ?? 0)) / 1000 / (arrivals.length - 1);
    const seconds = Math.max(0, Math.min(callsLeft() * pace, ledger.secondsLeft));
    const secondsLeft = arrivals.length >= 10 && Number.isFinite(seconds) ? seconds : undefined;
    emit({
      type: "progress",
      stage: search.stage,
      step: search.attempts.length,
      best: search.bestScore,
      usage,
      secondsLeft,
      ...(waitingFor && { waitingFor }),
    });
  }

  ledger.onChange = report;
  const stopWatching = waits.watch(report);
  return () => {
    ledger.onChange = undefined;
    stopWatching();
  };
}
