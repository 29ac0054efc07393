import { InputError } from "@kit/core";
import { createLimiter, sleep } from "@kit/core/internal";
import { type RateLimiter, type RateLimits, rateLimiter } from "@kit/models";
import type { Redis } from "ioredis";
import { Connection } from "./connection.js";

const USUAL_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 60_000;
/** A wait may be cut short by tokens that another process gives back. */
const LONGEST_SLEEP_MS = 1000;

/**
 * Each field is the time up to which an allowance is spent, on the server's clock, so that the machines' clocks don't
 * matter. The arguments are milliseconds to spend, and whether to refuse while anything is owed. Gives the time to wait.
 */
const SPEND = `
local time = redis.call("TIME")
local now = time[1] * 1000 + time[2] / 1000
local stored = redis.call("HMGET", KEYS[1], "requests", "tokens", "paused")
local requests, tokens, paused = tonumber(stored[1]) or 0, tonumber(stored[2]) or 0, tonumber(stored[3]) or 0
local wait = math.max(requests, tokens, paused) - now
if ARGV[4] == "wait" and wait > 0 then return math.ceil(wait) end
requests = math.max(requests, now - 1000) + ARGV[1]
tokens = math.max(tokens, now - 1000) + ARGV[2]
paused = math.max(paused, now + ARGV[3])
redis.call("HSET", KEYS[1], "requests", requests, "tokens", tokens, "paused", paused)
redis.call("PEXPIRE", KEYS[1], math.ceil(math.max(requests, tokens, paused) - now) + 1000)
return 0`;

export interface RedisRateLimits extends RateLimits {
  /** Limiters of one name share their allowance. Workers use the model's spec, such as `openai:gpt-4.1-mini`. */
  name: string;
}

export interface RedisRateLimiter extends RateLimiter {
  /** Until then, its connection keeps the process alive. */
  close(): void;
}

export function limiterOn(connection: Connection, { name, ...limits }: RedisRateLimits): RateLimiter {
  // Wrong limits are refused in the words of the local limiter.
  rateLimiter(limits);
  const [perRequest, perToken] = [limits.requestsPerMinute, limits.tokensPerMinute].map((limit) =>
    limit ? 60_000 / limit : 0,
  ) as [number, number];
  const spend = (redis: Redis, amounts: (number | "wait")[]) =>
    redis.eval(SPEND, 1, `kit:rate:v1:${name}`, ...amounts) as Promise<number>;
  const inTurn = createLimiter(1);

  return {
    async acquire(request) {
      const { signal } = request;
      const guess = perToken ? request.tokens : 0;
      const enter = () => connection.use((redis) => spend(redis, [perRequest, guess * perToken, 0, "wait"]), signal);
      await inTurn(async () => {
        for (let wait = await enter(); wait > 0; wait = await enter())
          await sleep(Math.min(wait, LONGEST_SLEEP_MS), signal);
      }, signal);

      return async ({ refused, retryAfterMs = USUAL_PAUSE_MS, tokens = guess }) => {
        const correction = ((refused ? 0 : tokens) - guess) * perToken;
        const pause = refused && retryAfterMs <= LONGEST_PAUSE_MS ? retryAfterMs : 0;
        if (correction || pause) await connection.useBriefly((redis) => spend(redis, [0, correction, pause]));
      };
    },
  };
}

/**
 * One limit for all processes that use `name`: pass it as a client's `rateLimit`. When the provider refuses one of them,
 * they all wait for as long as it asks. It connects at its first use.
 */
export function redisRateLimiter(url: string, limits: RedisRateLimits): RedisRateLimiter {
  if (!limits?.name) throw new InputError("invalid_option", "redisRateLimiter needs a name for the limit.");
  const connection = new Connection(url);
  return { ...limiterOn(connection, limits), close: () => connection.close() };
}
