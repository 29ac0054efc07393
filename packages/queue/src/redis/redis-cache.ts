import { requireInteger } from "@kit/core/internal";
import type { CacheStore } from "@kit/models";
import { Connection, SILENCE_MS } from "./connection.js";

/** The format's version is in the key, so that releases with different formats can share a server. */
const PREFIX = "kit:cache:v1:";
const DEFAULT_TTL_MS = 30 * 24 * 60 * 60 * 1000;

export interface RedisCacheOptions {
  /** How long an entry is kept after it was written. Default: 30 days. `Infinity` keeps it for good. */
  ttlMs?: number;
}

export interface RedisCache extends CacheStore {
  /** Until then, its connection keeps the process alive. */
  close(): void;
}

export function cacheOn(connection: Connection, { ttlMs = DEFAULT_TTL_MS }: RedisCacheOptions = {}): CacheStore {
  const expires = Number.isFinite(requireInteger("ttlMs", ttlMs));
  return {
    get: async (key) => (await connection.use((redis) => redis.hget(PREFIX + key, "value"))) ?? undefined,
    set: (key, value, { model }) =>
      connection.useBriefly(async (redis) => {
        const write = redis.multi().hset(PREFIX + key, { model, value });
        const results = await (expires ? write.pexpire(PREFIX + key, ttlMs) : write.persist(PREFIX + key)).exec();
        for (const [error] of results ?? []) if (error) throw error;
      }),
  };
}

/**
 * A store for `withCache` that machines share. It is the one that workers use. It connects at its first use. While Redis
 * is away, calls go to the model and their replies carry a warning.
 */
export function redisCache(url: string, options?: RedisCacheOptions): RedisCache {
  const connection = new Connection(url, SILENCE_MS);
  return { ...cacheOn(connection, options), close: () => connection.close() };
}
