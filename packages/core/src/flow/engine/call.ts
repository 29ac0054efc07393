import { FlowError } from "../flow-error.js";
import type { PlannedStep } from "../plan/plan.js";
import { attempts } from "./attempts.js";
import { CallContext } from "./call-context.js";
import type { Track } from "./inbox.js";
import { type AnyIterator, closeIterator, isGeneratorObject, isThenable, iteratorOf } from "./iterators.js";

/** What a call tells its stage. */
export interface CallOwner {
  readonly step: PlannedStep;
  produced(call: Call, product: unknown): void;
  /** Its generator waits to be asked for more. */
  paused(call: Call): void;
  retried(call: Call, error: FlowError): void;
  ended(call: Call): void;
}

/** One step at work on one item. It hides whether the step is a function or a generator, and sync or async. */
export class Call {
  readonly index: number;
  /** Products that wait for those of earlier calls, and how many of them have since been sent. */
  held: unknown[] | undefined;
  sent = 0;
  startMs = 0;
  ended = false;
  error: FlowError | undefined;
  private readonly context = new CallContext();
  private iterator: AnyIterator<unknown> | undefined;

  constructor(
    private readonly owner: CallOwner,
    readonly track: Track,
    readonly item: unknown,
  ) {
    this.index = track.count++;
  }

  start(): void {
    const { step } = this.owner;
    if (this.ended) return;
    try {
      const result =
        step.options.retries || step.options.timeoutMs ? this.attempts() : step.run(this.item, this.context);
      if (isThenable(result)) this.await(result, this.returned);
      else if (isGeneratorObject(result)) this.open(result);
      else this.returned(result);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Asks the generator for one more product. */
  resume(): void {
    try {
      const result = (this.iterator as AnyIterator<unknown>).next();
      if (isThenable(result)) this.await(result, this.yielded);
      else this.yielded(result);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Aborts the call, and resolves once its generator, if it has one, has closed. */
  async cancel(reason: unknown): Promise<void> {
    if (this.ended) return;
    this.ended = true;
    this.context.abort(reason);
    if (this.iterator) await closeIterator(this.iterator);
  }

  private attempts(): AsyncGenerator<unknown> {
    const onRetry = (error: unknown) => this.owner.retried(this, this.named(error));
    return attempts(this.owner.step, this.item, { signal: this.context.signal, onRetry });
  }

  private await<T>(promise: PromiseLike<T>, then: (this: Call, value: T) => void): void {
    Promise.resolve(promise).then(
      (value) => {
        try {
          then.call(this, value);
        } catch (error) {
          this.fail(error);
        }
      },
      (error) => this.fail(error),
    );
  }

  private returned(result: unknown): void {
    if (this.owner.step.kind === "producer") {
      this.open(iteratorOf(result));
    } else if (!this.ended) {
      this.owner.produced(this, result);
      this.end();
    }
  }

  private open(iterator: AnyIterator<unknown>): void {
    this.iterator = iterator;
    if (this.ended) void closeIterator(iterator);
    else this.owner.paused(this);
  }

  private yielded(result: IteratorResult<unknown>): void {
    if (result.done) {
      this.end();
    } else if (!this.ended) {
      this.owner.produced(this, result.value);
      this.owner.paused(this);
    }
  }

  private fail(cause: unknown): void {
    if (this.ended) return;
    this.error = this.named(cause);
    this.end();
  }

  private end(): void {
    if (this.ended) return;
    this.ended = true;
    this.owner.ended(this);
  }

  private named(cause: unknown): FlowError {
    const { name, kind } = this.owner.step;
    return new FlowError(name, cause, kind === "producer" ? undefined : this);
  }
}
