import { AsyncLocalStorage } from "node:async_hooks";
import type { ModelError } from "../contract/model-error.js";

/** Is asked before a failed request is sent again, and says whether it may be. */
type RetryGuard = (error: ModelError) => Promise<boolean>;

/** The ESM and the CommonJS copy of kit share one store. */
const KEY = Symbol.for("kit.retry-guard");
const shared = globalThis as { [KEY]?: AsyncLocalStorage<RetryGuard> };

/** Runs `call` with a guard on its retries, however deep in a model's wrappers they happen. A budget counts them this way. */
export function withRetryGuard<T>(guard: RetryGuard, call: () => T): T {
  shared[KEY] ??= new AsyncLocalStorage();
  return shared[KEY].run(guard, call);
}

export const mayRetry = async (error: ModelError): Promise<boolean> => (await shared[KEY]?.getStore()?.(error)) ?? true;
