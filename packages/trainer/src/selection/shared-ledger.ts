import { type Cost, FREE, plus } from "../budget/cost.js";
import { type Budget, Ledger } from "../budget/ledger.js";

/** The one account of a run with several searches. Each sees a budget that lacks what is held back for the others. */
export class SharedLedger extends Ledger {
  #held = FREE;
  #heldSeconds = 0;

  /** Keeps this much from the search that follows, in place of what was held back before. */
  holdBack(cost: Cost, seconds = 0): void {
    this.#held = cost;
    this.#heldSeconds = seconds;
    this.setAside(FREE);
  }

  override get cap(): Readonly<Required<Budget>> {
    const { calls, usd, seconds } = super.cap;
    return { calls: calls - this.#held.calls, usd: usd - this.#held.usd, seconds };
  }

  override get spareSeconds(): number {
    return super.spareSeconds - this.#heldSeconds;
  }

  override setAside(cost: Cost): void {
    super.setAside(plus(cost, this.#held));
  }
}
