import { KitError } from "@kit/core";
import { untilStopped } from "@kit/core/internal";
import { addUsd, type Cost, FREE } from "./cost.js";

export class BudgetSpent extends KitError {
  constructor(message = "The budget is spent.") {
    super("budget_spent", message);
  }
}

/** Where reservations are stored, so that a process that is killed can't forget the calls that it had in flight. */
export interface ReservationLog {
  /** The call is sent only once this has finished. It returns the function that stores what the call came to cost. */
  reserve(usd: number): Settle | Promise<Settle>;
}

/** Replaces a reservation with what the call cost. */
export type Settle = (usd: number) => void | Promise<void>;

/** The money that a call could use right now. */
export interface Room {
  /** All that is neither billed nor reserved. */
  unspent: number;
  /** The part of that which is not set aside for later rows. It may be below zero. */
  free: number;
  /** No other call is in flight, so waiting would bring no more room. */
  alone: boolean;
  /** The call is for a row that must be run, so it may use what was set aside, and must do with a short reply if need be. */
  rationed: boolean;
}

/** The share of a row's expected cost that stays set aside until it is run. The rest may go to a row with a longer reply. */
const RATION = 0.6;

/** The real bill of a run, under a cap. No call is sent unless the most that it can cost fits. */
export class Wallet {
  #billed = 0;
  #setAside: Cost = FREE;
  #rationed = false;
  readonly #reserved = new Map<Promise<void>, number>();

  constructor(
    readonly cap: number,
    readonly log?: ReservationLog,
  ) {}

  /** All that was paid. A call whose reply never arrived counts at the most that it can have cost. */
  get billed(): number {
    return this.#billed;
  }

  get room(): Room {
    const unspent = this.cap - [...this.#reserved.values()].reduce(addUsd, this.#billed);
    return { unspent, free: unspent - this.#setAside.usd, alone: this.#reserved.size === 0, rationed: this.#rationed };
  }

  charge(usd: number): void {
    this.#billed = addUsd(this.#billed, usd);
  }

  /** Pays for a request that failed and may have been billed, so that its reservation can serve the next attempt. */
  async payIfPossible(usd: number): Promise<boolean> {
    const { unspent, free, rationed } = this.room;
    if (usd > (rationed ? unspent : free)) return false;
    const { settle } = await this.reserve(() => ({ usd }));
    await settle(usd);
    return true;
  }

  /** Keeps this much from being spent. */
  setAside(cost: Cost): void {
    this.#setAside = cost;
    this.#rationed = false;
  }

  /** Shares the rest of the money among the calls that must still be made, which are expected to cost this much. */
  ration({ calls, usd }: Cost): void {
    this.#setAside = { calls, usd: RATION * Math.max(0, Math.min(usd, this.room.unspent)) };
    this.#rationed = true;
  }

  /** Releases the ration of one call that has been answered. */
  countAnswer(): void {
    const { calls, usd } = this.#setAside;
    if (this.#rationed && calls > 0) this.#setAside = { calls: calls - 1, usd: usd - usd / calls };
  }

  /**
   * Waits until `quote` finds room for a call, and reserves the most that it can cost. The caller must settle it afterwards.
   * When there is no room even with nothing in flight, the budget is spent.
   */
  async reserve<Quote extends { usd: number }>(
    quote: (room: Room) => Quote | undefined,
    signal?: AbortSignal,
  ): Promise<Quote & { settle: Settle }> {
    let offer = quote(this.room);
    while (!offer) {
      if (this.#reserved.size === 0) throw new BudgetSpent();
      await untilStopped(() => Promise.race(this.#reserved.keys()), { signal });
      offer = quote(this.room);
    }

    let wake = () => {};
    const settled = new Promise<void>((resolve) => (wake = resolve));
    this.#reserved.set(settled, offer.usd);
    const release = () => {
      this.#reserved.delete(settled);
      wake();
    };
    try {
      const store = await this.log?.reserve(offer.usd);
      const settle: Settle = (usd) => {
        this.charge(usd);
        release();
        return store?.(usd);
      };
      return { ...offer, settle };
    } catch (error) {
      release();
      throw error;
    }
  }
}
