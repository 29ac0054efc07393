import { InputError, KitError, requireInteger } from "@kit/core";
import type { Usage } from "@kit/models";
import { type Cost, FREE, plus } from "./cost.js";

/** Caps over every model in a run, the final test included. Replies from the journal count as they did when paid for. */
export interface Budget {
  calls?: number;
  /** US dollars. */
  usd?: number;
}

/** What this process sent. Replies from the journal count only as `cachedCalls`. */
export interface RunUsage extends Usage {
  calls: number;
  cachedCalls: number;
  /** Null when a model's price is unknown. */
  usd: number | null;
}

export class BudgetSpent extends KitError {
  constructor() {
    super("budget_spent", "The budget is spent.");
  }
}

/** Keeps a run's account, and lets no call start that the budget can't cover. */
export class Ledger {
  cap: Cost;
  /** Set aside for the final test. */
  held = FREE;
  onChange?: () => void;
  #calls = 0;
  // Whole billionths of a dollar, so that the total doesn't depend on the order in which replies arrive.
  #nanoUsd = 0;
  readonly #usage: RunUsage = { calls: 0, cachedCalls: 0, inputTokens: 0, outputTokens: 0, usd: 0 };
  readonly #inFlight = new Map<Promise<void>, Cost>();

  constructor({ calls = Number.POSITIVE_INFINITY, usd = Number.POSITIVE_INFINITY }: Budget = {}) {
    if (!(usd > 0)) throw new InputError("invalid_option", `budget.usd must be above 0, not ${usd}.`);
    this.cap = { calls: requireInteger("budget.calls", calls), usd };
  }

  get usage(): RunUsage {
    return { ...this.#usage };
  }

  /** The whole run so far, earlier processes included. */
  get spent(): Cost {
    return { calls: this.#calls, usd: this.#nanoUsd / 1e9 };
  }

  affords(cost: Cost, held = this.held): boolean {
    const total = plus(plus(this.spent, held), cost);
    return total.calls <= this.cap.calls && total.usd <= this.cap.usd;
  }

  /** Runs `send` with `estimate` reserved. When that doesn't fit, it first waits to see what running calls really cost. */
  async reserve<T>(estimate: Cost, send: () => Promise<T>): Promise<T> {
    while (!this.affords([...this.#inFlight.values()].reduce(plus, estimate))) {
      if (this.#inFlight.size === 0) throw new BudgetSpent();
      await Promise.race(this.#inFlight.keys());
    }
    const sending = send();
    const release = () => void this.#inFlight.delete(settled);
    const settled: Promise<void> = sending.then(release, release);
    this.#inFlight.set(settled, estimate);
    return sending;
  }

  /** Counts a reply against the cap. Each distinct request is charged once. */
  charge(usd = 0): void {
    this.#calls++;
    this.#nanoUsd += Math.round(usd * 1e9);
  }

  countSent({ inputTokens, outputTokens }: Usage, usd: number | undefined): void {
    const usage = this.#usage;
    usage.calls++;
    usage.inputTokens += inputTokens;
    usage.outputTokens += outputTokens;
    usage.usd = usage.usd === null || usd === undefined ? null : Math.round((usage.usd + usd) * 1e9) / 1e9;
    this.onChange?.();
  }

  countCached(): void {
    this.#usage.cachedCalls++;
    this.onChange?.();
  }
}
