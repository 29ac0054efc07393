import { InputError } from "@kit/core";

/**
 * Where a cache keeps its entries. Values are JSON text. Either method may be async. `withCache` turns what they throw into
 * a warning on the reply, except that an `InputError` from `get` fails the call.
 */
export interface CacheStore {
  get(key: string): string | undefined | Promise<string | undefined>;
  /** `model` is the spec of the model that answered, such as `openai:gpt-4.1-mini`. */
  set(key: string, value: string, facts: { model: string }): void | Promise<void>;
}

/** Which entries to count or clear. Without a field, all of them. */
export interface CacheFilter {
  /** A spec, such as `openai:gpt-4.1-mini`. */
  model?: string;
  olderThanMs?: number;
}

/** A store that can also be looked after. */
export interface ManagedCache extends CacheStore {
  /** The number of entries under each model's spec. */
  count(filter?: CacheFilter): Promise<Record<string, number>>;
  /** Resolves to the number of entries that were removed. */
  clear(filter?: CacheFilter): Promise<number>;
}

/** The latest time of writing that passes the filter. */
export function writtenBy({ olderThanMs }: CacheFilter): number {
  if (olderThanMs === undefined) return Number.MAX_SAFE_INTEGER;
  if (olderThanMs >= 0) return Math.max(0, Date.now() - olderThanMs);
  throw new InputError("invalid_option", `olderThanMs must be a number of at least 0, not ${olderThanMs}.`);
}
