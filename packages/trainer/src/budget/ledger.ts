import { InputError } from "@kit/core";
import { requireInteger, untilStopped } from "@kit/core/internal";
import type { Usage } from "@kit/models";
import { addUsd, type Cost, FREE, NO_CALLS, plus, type Tally, withCall } from "./cost.js";
import { BudgetSpent, type ReservationLog, Wallet } from "./wallet.js";

/** Caps over every model in a run, the final test included. Replies from the journal count as they did when paid for. */
export interface Budget {
  calls?: number;
  /** US dollars. */
  usd?: number;
  /** For this process. Where a run stops then depends on its speed, so it may resume to another result. */
  seconds?: number;
}

/** Whose call it is: the program's own, or that of a model that helps to train it. */
export type Role = "task" | "teacher" | "judge" | "critic" | "optimizer" | "embedder";

/** What this process sent. Replies from the journal or a cache count only as `cachedCalls`. */
export interface RunUsage extends Tally {
  cachedCalls: number;
}

export interface RoleUsage extends Tally {
  role: Role;
  model: string;
}

/** Later calls carry demos, so they are slower than those that set the pace. */
const PACE_MARGIN = 1.5;

/** Refuses a budget with an unknown or an unusable cap. */
export function checkBudget(budget: Budget): void {
  for (const [name, value] of Object.entries(budget)) {
    if (value === undefined) continue;
    if (!["calls", "usd", "seconds"].includes(name)) {
      throw new InputError("invalid_option", `A budget has calls, usd and seconds, not "${name}".`);
    }
    if (!(value > 0)) throw new InputError("invalid_option", `budget.${name} must be above 0, not ${value}.`);
    if (name === "calls") requireInteger("budget.calls", value);
  }
}

export const capsMoney = ({ usd = Number.POSITIVE_INFINITY }: Budget) => Number.isFinite(usd);

/**
 * Keeps a run's account, by which the search plans. A resumed run counts its replies again one by one, and so plans as it
 * did before. The real bill is the `wallet`'s.
 */
export class Ledger {
  /** Present when money is capped. */
  readonly wallet?: Wallet;
  /** Embedding calls count against a cap on calls that the user set, but not against the default one. */
  readonly countsEmbeddings: boolean;
  onChange?: () => void;
  #cap: Required<Budget>;
  #spent = FREE;
  #setAside = FREE;
  readonly #started = performance.now();
  #busySeconds = 0;
  #busySince = 0;
  #usage: RunUsage = { ...NO_CALLS, cachedCalls: 0 };
  readonly #roles = new Map<string, RoleUsage>();
  readonly #inFlight = new Set<Promise<void>>();

  constructor(budget: Budget = {}, log?: ReservationLog) {
    checkBudget(budget);
    const none = Number.POSITIVE_INFINITY;
    const { calls = none, usd = none, seconds = none } = budget;
    this.#cap = { calls, usd, seconds };
    this.wallet = capsMoney(budget) ? new Wallet(usd, log) : undefined;
    this.countsEmbeddings = budget.calls !== undefined;
  }

  get cap(): Readonly<Required<Budget>> {
    return this.#cap;
  }

  /** The whole run so far, replies from the journal included. */
  get spent(): Cost {
    return this.#spent;
  }

  get secondsLeft(): number {
    return this.#cap.seconds - (performance.now() - this.#started) / 1000;
  }

  get usage(): RunUsage {
    return { ...this.#usage };
  }

  get usageByRole(): RoleUsage[] {
    return [...this.#roles].sort(([a], [b]) => (a < b ? 1 : -1)).map(([, usage]) => ({ ...usage }));
  }

  limitCalls(calls: number): void {
    this.#cap = { ...this.#cap, calls };
  }

  /** Keeps this much of the budget from being spent, in place of what was kept before. */
  setAside(cost: Cost): void {
    this.#setAside = cost;
    this.wallet?.setAside(cost);
  }

  /** Lets rows that must be run use all of the budget. They are expected to cost this much. */
  ration(cost: Cost): void {
    this.#setAside = FREE;
    this.wallet?.ration(cost);
  }

  #secondsFor(calls: number): number {
    return (calls * PACE_MARGIN * this.#busySeconds) / Math.max(1, this.#usage.calls);
  }

  /** The time that is left, less what the calls that are set aside will take, and at least a tenth of all the time. */
  get spareSeconds(): number {
    return this.secondsLeft - Math.max(this.#secondsFor(this.#setAside.calls), this.#cap.seconds / 10);
  }

  affords(cost: Cost): boolean {
    const total = plus(plus(this.#spent, this.#setAside), cost);
    const inTime = this.#secondsFor(cost.calls + this.#setAside.calls) < this.secondsLeft;
    return total.calls <= this.#cap.calls && total.usd <= this.#cap.usd && inTime;
  }

  /** Runs `send` if the caps on calls and time allow one more call. It must charge that call before it ends. */
  async admit<T>(send: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const hasRoom = () => this.#spent.calls + this.#setAside.calls + this.#inFlight.size < this.#cap.calls;
    while (this.secondsLeft <= 0 || !hasRoom()) {
      if (this.#inFlight.size === 0) throw new BudgetSpent();
      await untilStopped(() => Promise.race(this.#inFlight), { signal });
    }
    if (this.#inFlight.size === 0) this.#busySince = performance.now();
    const sending = send();
    const release = () => {
      this.#inFlight.delete(settled);
      if (this.#inFlight.size === 0) this.#busySeconds += (performance.now() - this.#busySince) / 1000;
    };
    const settled: Promise<void> = sending.then(release, release);
    this.#inFlight.add(settled);
    return sending;
  }

  /** How much of the cap on calls one call of this role takes. */
  callsFor(role: Role): number {
    return role === "embedder" && !this.countsEmbeddings ? 0 : 1;
  }

  /** Counts a reply against the budget. Each distinct request is charged once. */
  charge(role: Role, model: string, usage: Usage, usd: number | undefined): void {
    this.#spent = { calls: this.#spent.calls + this.callsFor(role), usd: addUsd(this.#spent.usd, usd ?? 0) };
    const tally = this.#roles.get(`${role} ${model}`) ?? { role, model, ...NO_CALLS };
    this.#roles.set(`${role} ${model}`, withCall(tally, usage, usd));
    if (role !== "embedder") this.wallet?.countAnswer();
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
