import { InputError, KitError } from "@kit/core";
import { requireInteger } from "@kit/core/internal";
import type { Usage } from "@kit/models";
import { addUsd, type Cost, FREE, NO_CALLS, plus, type Tally, withCall } from "./cost.js";

/** Caps over every model in a run, the final test included. Replies from the journal count as they did when paid for. */
export interface Budget {
  calls?: number;
  /** US dollars. */
  usd?: number;
  /** For this process. Where a run stops then depends on its speed, so it may resume to another result. */
  seconds?: number;
}

/** Whose call it is: the program's own, or that of a model that helps to train it. */
export type Role = "task" | "teacher" | "judge" | "critic" | "optimizer";

/** What this process sent. Replies from the journal or a cache count only as `cachedCalls`. */
export interface RunUsage extends Tally {
  cachedCalls: number;
}

export interface RoleUsage extends Tally {
  role: Role;
  model: string;
}

export class BudgetSpent extends KitError {
  constructor() {
    super("budget_spent", "The budget is spent.");
  }
}

/** Later calls carry demos, so they are slower than those that set the pace. */
const PACE_MARGIN = 1.5;

/** Keeps a run's account, and lets no call start that the budget can't cover. */
export class Ledger {
  cap: Required<Budget> = {
    calls: Number.POSITIVE_INFINITY,
    usd: Number.POSITIVE_INFINITY,
    seconds: Number.POSITIVE_INFINITY,
  };
  /** The whole run so far, earlier processes included. */
  spent = FREE;
  /** Set aside for the final test. */
  #held = FREE;
  onChange?: () => void;
  readonly #started = performance.now();
  #busySeconds = 0;
  #busySince = 0;
  #usage: RunUsage = { ...NO_CALLS, cachedCalls: 0 };
  readonly #roles = new Map<string, RoleUsage>();
  readonly #inFlight = new Map<Promise<void>, Cost>();

  constructor(budget: Budget = {}) {
    this.limit(budget);
  }

  limit(budget: Budget): void {
    for (const [name, value] of Object.entries(budget)) {
      if (value === undefined) continue;
      if (!Object.hasOwn(this.cap, name))
        throw new InputError("invalid_option", `A budget has calls, usd and seconds, not "${name}".`);
      if (!(value > 0)) throw new InputError("invalid_option", `budget.${name} must be above 0, not ${value}.`);
      this.cap = { ...this.cap, [name]: name === "calls" ? requireInteger("budget.calls", value) : value };
    }
  }

  /** Keeps this much of the budget from being spent, in place of what was kept before. */
  setAside(cost: Cost): void {
    this.#held = cost;
  }

  get capsMoney(): boolean {
    return this.cap.usd !== Number.POSITIVE_INFINITY;
  }

  get secondsLeft(): number {
    return this.cap.seconds - (performance.now() - this.#started) / 1000;
  }

  get usage(): RunUsage {
    return { ...this.#usage };
  }

  get usageByRole(): RoleUsage[] {
    return [...this.#roles].sort(([a], [b]) => (a < b ? 1 : -1)).map(([, usage]) => ({ ...usage }));
  }

  #fits(cost: Cost): boolean {
    const total = plus(plus(this.spent, this.#held), cost);
    return total.calls <= this.cap.calls && total.usd <= this.cap.usd;
  }

  affords(cost: Cost): boolean {
    const pace = (PACE_MARGIN * this.#busySeconds) / Math.max(1, this.#usage.calls);
    return this.#fits(cost) && (cost.calls + this.#held.calls) * pace < this.secondsLeft;
  }

  /** Runs `send` with its `estimate` reserved. When that doesn't fit, it first waits to see what running calls really cost. */
  async reserve<T>(estimate: () => Cost, send: () => Promise<T>): Promise<T> {
    while (this.secondsLeft <= 0 || !this.#fits([...this.#inFlight.values()].reduce(plus, estimate()))) {
      if (this.#inFlight.size === 0) throw new BudgetSpent();
      await Promise.race(this.#inFlight.keys());
    }
    if (this.#inFlight.size === 0) this.#busySince = performance.now();
    const cost = estimate();
    const sending = send();
    const release = () => {
      this.#inFlight.delete(settled);
      if (this.#inFlight.size === 0) this.#busySeconds += (performance.now() - this.#busySince) / 1000;
    };
    const settled: Promise<void> = sending.then(release, release);
    this.#inFlight.set(settled, cost);
    return sending;
  }

  /** Counts a reply against the cap. Each distinct request is charged once. */
  charge(role: Role, model: string, usage: Usage, usd: number | undefined): void {
    this.spent = { calls: this.spent.calls + 1, usd: addUsd(this.spent.usd, usd ?? 0) };
    const tally = this.#roles.get(`${role} ${model}`) ?? { role, model, ...NO_CALLS };
    this.#roles.set(`${role} ${model}`, withCall(tally, usage, usd));
  }

  countSent(usage: Usage, usd: number | undefined): void {
    this.#usage = withCall(this.#usage, usage, usd);
    this.onChange?.();
  }

  countCached(): void {
    this.#usage.cachedCalls++;
    this.onChange?.();
  }
}
