import { InputError } from "../../errors/kit-error.js";
import type { FlowOptions } from "../flow-options.js";
import type { Plan } from "../plan/plan.js";
import { Execution } from "./execution.js";

const DONE = { done: true, value: undefined } as const;

/**
 * The products as they come. Nothing runs until the first is asked for. It is not an async generator, whose `return` would
 * wait for a pending `next` instead of stopping the work.
 */
export function stream<T>(plan: Plan, options: FlowOptions): AsyncIterableIterator<T> {
  if (options.onError === "collect") {
    throw new InputError("invalid_option", 'A stream has no end to collect failures at. Use "skip" with onEvent.');
  }
  let execution: Execution | undefined;
  let closed = false;
  let waiting = 0;
  let latest: Promise<unknown> = Promise.resolve();

  async function close() {
    closed = true;
    await execution?.close();
    return DONE;
  }

  async function wait(): Promise<IteratorResult<T>> {
    try {
      if (closed) return DONE;
      execution ??= new Execution(plan, options, true);
      while (await execution.more()) {
        if (execution.peek() !== undefined) return { done: false, value: execution.take() as T };
      }
      return await close();
    } catch (error) {
      if (closed) return DONE;
      await close();
      throw error;
    } finally {
      waiting--;
    }
  }

  return {
    next() {
      if (waiting === 0 && !closed && execution?.peek() !== undefined) {
        return Promise.resolve({ done: false, value: execution.take() as T });
      }
      const result = waiting++ === 0 ? wait() : latest.then(wait, wait);
      latest = result;
      return result;
    },
    return: close,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
