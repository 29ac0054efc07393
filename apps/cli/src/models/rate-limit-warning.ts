import type { RetryOptions } from "@kit/models";
import type { Display } from "../terminal/display.js";

/** Refusals with less than this between them are one spell, which gets one warning. */
const QUIET_MS = 300_000;

/** A client's `onRetry` that warns when its calls start to wait on a rate limit. */
export function rateLimitWarning(spec: string, display: Pick<Display, "warn">): NonNullable<RetryOptions["onRetry"]> {
  let refusedAt = Number.NEGATIVE_INFINITY;
  return ({ error }) => {
    if (error.code !== "rate_limited") return;
    if (performance.now() - refusedAt > QUIET_MS) {
      display.warn(`${spec} has reached a rate limit. Calls wait and try again, each for at least 90 seconds.`);
    }
    refusedAt = performance.now();
  };
}
