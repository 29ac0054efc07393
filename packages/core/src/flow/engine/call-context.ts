import type { StepContext } from "../plan/plan.js";

/**
 * Each call has a signal of its own, as listeners would pile up on a shared one. Making a signal costs more than the
 * rest of a call, so it is made when it is first read.
 */
export class CallContext implements StepContext {
  declare readonly signal: AbortSignal;
  #controller: AbortController | undefined;

  static readonly #signal = {
    enumerable: true,
    get(this: CallContext) {
      this.#controller ??= new AbortController();
      return this.#controller.signal;
    },
  };

  constructor() {
    // An own property, so that `{ ...context }` keeps it.
    Object.defineProperty(this, "signal", CallContext.#signal);
  }

  /** Whether it has a signal yet. If not, it can serve another call. */
  get used(): boolean {
    return this.#controller !== undefined;
  }

  abort(reason: unknown): void {
    this.#controller ??= new AbortController();
    this.#controller.abort(reason);
  }
}
