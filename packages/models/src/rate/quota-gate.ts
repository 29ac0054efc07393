import { InputError } from "@kit/core";
import type { Gate } from "./rate-limiter.js";

export interface RateLimits {
  requestsPerMinute?: number;
  /** Input and output together. A request is charged a guess, which is corrected when its usage is known. */
  tokensPerMinute?: number;
}

/** Spending is spread evenly, at most a second ahead, since providers enforce a minute's limit over shorter spans. */
function allowance(name: string, perMinute: number | undefined) {
  if (perMinute === undefined) return undefined;
  if (!(perMinute > 0)) throw new InputError("invalid_option", `${name} must be a number above 0, not ${perMinute}.`);
  let paidUntil = Number.NEGATIVE_INFINITY;
  return {
    wait: (now: number) => paidUntil - now,
    spend(amount: number, now: number) {
      paidUntil = Math.max(paidUntil, now - 1000) + (amount * 60_000) / perMinute;
    },
  };
}

/** Keeps to limits that the user knows. */
export function quotaGate({ requestsPerMinute, tokensPerMinute }: RateLimits): Gate {
  const requests = allowance("requestsPerMinute", requestsPerMinute);
  const tokens = allowance("tokensPerMinute", tokensPerMinute);
  return {
    wait: (now) => Math.max(requests?.wait(now) ?? 0, tokens?.wait(now) ?? 0),
    enter(now, request) {
      const guess = tokens ? request.tokens : 0;
      requests?.spend(1, now);
      tokens?.spend(guess, now);
      return (outcome, end) => tokens?.spend((outcome.refused ? 0 : (outcome.tokens ?? guess)) - guess, end);
    },
  };
}
