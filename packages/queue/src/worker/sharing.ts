import { messageOf } from "@kit/core/internal";
import { type CacheStore, type Model, type RateLimits, withCache } from "@kit/models";
import type { Connection } from "../redis/connection.js";
import { cacheOn, type RedisCacheOptions } from "../redis/redis-cache.js";
import { sharedLimits } from "../redis/shared-limits.js";

/** Puts a model behind what the workers share: the cache, and then the rate limit. */
export type Sharing = (model: Model, limits: RateLimits) => Model;

export function sharing(
  connection: Connection,
  cache: RedisCacheOptions | false | undefined,
  warn: (message: string) => void,
): Sharing {
  const limited = sharedLimits(connection);
  if (cache === false) return limited;

  const { get, set } = cacheOn(connection, cache);
  let warned = false;
  function complain(error: unknown): undefined {
    // The worker has its own warning for a Redis that has gone.
    if (warned || !connection.ready) return;
    warned = true;
    warn(`Replies are not being cached. ${messageOf(error)}`);
  }
  const store: CacheStore = {
    get: (key) => Promise.resolve(get(key)).catch(complain),
    // A reply goes on to the journal without waiting for the cache.
    set: (...entry) => void Promise.resolve(set(...entry)).catch(complain),
  };
  return (model, limits) => withCache(limited(model, limits), store);
}
