import type { Prefix } from "./prefixes.js";

/** What a client knows of one prefix that it has sent lately. */
interface Known {
  /** How many requests have started with it. */
  uses: number;
  usedAt: number;
  /** It was the whole of a request. A longer request that starts with it continues a conversation. */
  wasWhole?: boolean;
  /** When the provider last wrote it to its cache or read it from there. */
  cachedAt?: number;
  /** It was written, and no request has read it yet. */
  unread?: boolean;
  /** The keys of the marks that divided its texts when it was written. To read it, a request must divide them alike. */
  divisions?: readonly number[];
  /** Present while a request is writing it. It never rejects. */
  writing?: Promise<void>;
}

export type KnownPrefix = Prefix & { known: Known };

/** Providers keep a prefix for at least this long after its last use. */
const LIFETIME_MS = 300_000;
/** Twice this many prefixes are remembered at most, which takes a few megabytes. */
const GENERATION_SIZE = 20_000;

export const isCached = ({ known: { cachedAt } }: KnownPrefix) =>
  cachedAt !== undefined && performance.now() - cachedAt < LIFETIME_MS;

/** Gives the function that counts one more use of a request's prefixes. It keeps their hashes, and none of their text. */
export function prefixMemory(): (prefixes: readonly Prefix[]) => KnownPrefix[] {
  let recent = new Map<number, Known>();
  let older = new Map<number, Known>();

  return (prefixes) => {
    const now = performance.now();
    return prefixes.map((prefix) => {
      if (recent.size >= GENERATION_SIZE) {
        older = recent;
        recent = new Map();
      }
      const found = recent.get(prefix.key) ?? older.get(prefix.key);
      const known = found && now - found.usedAt < LIFETIME_MS ? found : { uses: 0, usedAt: now };
      known.uses++;
      known.usedAt = now;
      recent.set(prefix.key, known);
      return Object.assign(prefix, { known });
    });
  };
}
