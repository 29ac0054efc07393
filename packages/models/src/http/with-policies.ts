import type { Model } from "../contract/model.js";
import { sharedLimiter } from "../rate/shared-limiter.js";
import { withRateLimit } from "../rate/with-rate-limit.js";
import { withRetry } from "../wrappers/with-retry.js";
import { withTimeout } from "../wrappers/with-timeout.js";
import type { ConnectionOptions } from "./service.js";

export type PolicyOptions = Omit<ConnectionOptions, "apiKey" | "baseUrl" | "headers">;

export const DEFAULT_TIMEOUT_MS = 600_000;

/** Gives a model that reaches its server by other means than `httpModel` the same retry, rate control and time-out. */
export function withPolicies(
  model: Model,
  { rateLimit, timeoutMs = DEFAULT_TIMEOUT_MS, ...retry }: PolicyOptions = {},
): Model {
  const timed = withTimeout(model, timeoutMs);
  if (rateLimit === false) return withRetry(timed, retry);
  const limiter =
    rateLimit && "acquire" in rateLimit
      ? rateLimit
      : sharedLimiter(model.endpoint ?? model.provider, undefined, rateLimit);
  return withRetry(withRateLimit(timed, limiter), retry);
}
